import { Transform, type TransformFnParams, Type } from "class-transformer";
import {
  IsIn, IsInt, IsOptional, Max, Min, registerDecorator, type ValidationArguments, type ValidationOptions,
  ValidatorConstraint, type ValidatorConstraintInterface,
} from "class-validator";

export const MAX_PAGE_SIZE = 50;

export const Trim = () => Transform(({ value }) => (typeof value === "string" ? value.trim() : value));

export function lowerCased(params: TransformFnParams): string | undefined {
  return params.value?.toLowerCase();
}

export function Match(property: string, validationOptions?: ValidationOptions) {
  return function (object: object, propertyName: string) {
    registerDecorator({
      name: "match",
      target: object.constructor,
      propertyName,
      constraints: [property],
      options: validationOptions,
      validator: {
        validate(value: unknown, args: ValidationArguments) {
          const [related] = args.constraints;
          return value === (args.object as any)[related];
        },
        defaultMessage: (args: ValidationArguments) => `${args.property} must match ${args.constraints[0]}`,
      },
    });
  };
}

@ValidatorConstraint({ name: "noSpaces", async: false })
export class NoSpaces implements ValidatorConstraintInterface {
  validate(text: string) {
    return typeof text === "string" && !text.includes(" ");
  }

  defaultMessage() {
    return "'$value' has a space in $target.$property";
  }
}

export abstract class PageQuery {
  @Type(() => Number) @IsInt() @Min(1) @IsOptional() readonly page?: number = 1;
  @Type(() => Number) @IsInt() @Min(1) @Max(MAX_PAGE_SIZE) limit = 10;
  @IsIn(["asc", "desc"]) @IsOptional() order: "asc" | "desc" = "asc";

  get skip(): number {
    return ((this.page ?? 1) - 1) * this.limit;
  }
}
