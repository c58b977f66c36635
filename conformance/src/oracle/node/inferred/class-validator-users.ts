import "reflect-metadata";
import { ArrayMinSize, IsArray, IsEmail, IsEnum, IsIn, IsInt, IsOptional, IsString, Length, Matches, Max, Min, Validate, ValidateIf, ValidateNested, ValidatorConstraint, registerDecorator, validate, validateOrReject, validateSync, type ValidationArguments, type ValidationError, type ValidationOptions, type ValidatorConstraintInterface } from "class-validator";
import { Exclude, Expose, Transform, Type, instanceToPlain, plainToInstance, type ClassConstructor } from "class-transformer";
import { IntersectionType, OmitType, PartialType, PickType } from "@nestjs/mapped-types";

export enum Role { Admin = "admin", Guest = "guest" }
@ValidatorConstraint({ name: "even" })
class Even implements ValidatorConstraintInterface {
  validate(value: number) { return value % 2 === 0; }
  defaultMessage(args: ValidationArguments) { return `${args.property} is odd`; }
}
function SameAs(other: string, options?: ValidationOptions) {
  return (target: object, propertyName: string) => {
    registerDecorator({ name: "sameAs", target: target.constructor, propertyName, constraints: [other], options, validator: { validate: (value, args) => value === (args?.object as Record<string, unknown>)[other] } });
  };
}
export class Address {
  @IsString() @Length(1, 80, { message: ({ property, value }) => `${property}: ${value}` }) street!: string;
  @Matches(/^\d{5}$/) @IsOptional() zip?: string;
}
export class CreateUser {
  @IsEmail({}, { message: "no address" }) @Transform(({ value }) => String(value).toLowerCase()) email!: string;
  @IsString() @Exclude({ toPlainOnly: true }) password!: string;
  @SameAs("password") @ValidateIf((user) => user.password !== "") confirm!: string;
  @IsEnum(Role) role: Role = Role.Guest;
  @IsInt() @Min(0) @Max(9) @Validate(Even) @Type(() => Number) @Expose({ name: "seat_count" }) seats = 2;
  @IsArray() @ArrayMinSize(1) @ValidateNested({ each: true }) @Type(() => Address) addresses!: Address[];
}
export class Paging { @IsIn(["asc", "desc"]) order: "asc" | "desc" = "asc"; }
export class UpdateUser extends PartialType(OmitType(CreateUser, ["confirm"] as const)) { @IsString() id!: string; }
export class Login extends PickType(CreateUser, ["email", "password"]) {}
export class Search extends IntersectionType(Paging, PartialType(PickType(CreateUser, ["role"] as const))) {}
const flatten = (errors: ValidationError[]): string[] => errors.flatMap((error) => [...Object.values(error.constraints ?? {}), ...flatten(error.children ?? [])]);
export async function read<T extends object>(type: ClassConstructor<T>, raw: unknown): Promise<T> {
  const value = plainToInstance(type, raw, { excludeExtraneousValues: true });
  const errors = await validate(value, { whitelist: true });
  if (errors.length > 0) throw new Error(flatten(errors).join());
  await validateOrReject(value);
  return value;
}
const update = plainToInstance(UpdateUser, {});
const logins = plainToInstance(Login, [{}]);
const email = update.email?.length;
const order = new Search().order;
const plain = instanceToPlain(update);
const count = validateSync(update).length;
const wrongName = logins[0].role;
const wrongKey = PickType(CreateUser, ["missing"]);
const wrongOptional: string = update.email;
