import { IntersectionType, OmitType, PartialType, PickType } from "@nestjs/mapped-types";
import { Exclude, Expose, Transform, Type } from "class-transformer";
import {
  ArrayMinSize, ArrayUnique, Equals, IsAlphanumeric, IsArray, IsBoolean, IsDate, IsDefined, IsEmail, IsEnum,
  IsISO31661Alpha2, IsNotEmpty, IsNumberString, IsOptional, IsString, IsStrongPassword, IsTimeZone, IsUrl,
  IsUUID, Length, MaxDate, MaxLength, MinLength, Validate, ValidateIf, ValidateNested,
} from "class-validator";
import { lowerCased, Match, NoSpaces, PageQuery, Trim } from "./common";

export enum Role { Admin = "admin", Member = "member", Guest = "guest" }
export enum Tier { Free, Plus, Pro }

export class AddressDto {
  @Trim() @IsString() @IsNotEmpty({ message: "Where do you live?" }) street: string;
  @IsISO31661Alpha2() country: string;
  @ValidateIf((o: AddressDto) => o.country === "US") @IsNumberString({ no_symbols: true }) @Length(5, 5) zip: string;
}

export class SettingsDto {
  @IsBoolean() newsletter: boolean = false;
  @IsTimeZone() zone: string = "UTC";
}

/** What a visitor sends to sign up. */
export class CreateUserDto {
  @Transform(lowerCased) @IsEmail({}, { message: "$value is no address" }) email: string;
  @Trim() @IsAlphanumeric() @Length(3, 12) username: string;
  @IsStrongPassword({ minLength: 10, minSymbols: 0 }) password: string;
  @Match("password") confirmation: string;
  @IsOptional() @Validate(NoSpaces) @MaxLength(8, { message: (a) => `${a.property}: at most ${a.constraints[0]}` }) handle?: string;
  @IsArray() @ArrayMinSize(1) @ArrayUnique() @IsEnum(Role, { each: true }) roles: Role[] = [Role.Member];
  @IsEnum(Tier) tier = Tier.Free;
  @Type(() => Date) @IsDate() @MaxDate(() => new Date(), { message: "Not yet born" }) birthday: Date;
  @IsDefined() @ValidateNested() @Type(() => AddressDto) address: AddressDto;
  @ValidateNested() @Type(() => SettingsDto) settings: SettingsDto = new SettingsDto();
  @IsOptional() @IsUrl({ protocols: ["https"], require_protocol: true }, { each: true }) links?: string[];
  @Equals(true) terms: boolean;
}

export class UpdateUserDto extends PartialType(OmitType(CreateUserDto, ["password", "confirmation", "terms"] as const)) {}
export class PatchUserDto extends PartialType(PickType(CreateUserDto, ["username", "address"]), { skipNullProperties: false }) {}
export class LoginDto extends PickType(CreateUserDto, ["email", "password"]) {
  @IsString() @MinLength(1) password: string;
}

export class Identified {
  @IsUUID() id: string;
}
export class InvitationDto extends IntersectionType(Identified, PickType(CreateUserDto, ["email", "roles"])) {
  @IsOptional() @IsString() note?: string | null;
}

export class FindUsersQuery extends PageQuery {
  @IsOptional() @Transform(({ value }) => (Array.isArray(value) ? value : String(value).split(","))) @IsEnum(Role, { each: true }) roles?: Role[];
  @IsOptional() @Transform(({ obj, key }) => obj[key] === "true" || obj[key] === true) @IsBoolean() active?: boolean;
  @IsOptional() @Type(() => Date) @IsDate() since?: Date;
}

export class ProfileDto {
  @Expose({ name: "display_name" }) @IsString() displayName: string;
  @Exclude() passwordHash: string;
  @IsString() bio: string = "";

  constructor(partial?: Partial<ProfileDto>) {
    Object.assign(this, partial);
  }

  get initial() {
    return this.displayName.charAt(0);
  }

  greeting(word: string): string {
    return `${word}, ${this.initial}.`;
  }
}

@Exclude()
export class PublicUserDto {
  @Expose() @IsUUID("4") id: string;
  @Expose() @Transform(({ obj }) => `${obj.first} ${obj.last}`) @IsString() name: string;
  email: string;
}
