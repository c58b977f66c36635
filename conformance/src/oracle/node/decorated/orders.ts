import { Type } from "class-transformer";
import {
  Allow, ArrayMaxSize, ArrayNotEmpty, ArrayUnique, Contains, IsArray, IsDateString, IsDecimal, IsDivisibleBy,
  IsEmpty, IsHexColor, IsIn, IsInt, IsISO4217CurrencyCode, IsLatitude, IsLongitude, IsMongoId, IsNotEmpty,
  IsNotIn, IsNumber, IsObject, IsOptional, IsPositive, IsString, Matches, Max, MaxLength, Min, MinLength,
  ValidateIf, ValidateNested,
} from "class-validator";

const SKU = /^[A-Z]{3}-\d{4}$/;
const CHANNELS = ["web", "shop", "phone"] as const;
const Status = { Open: "open", Paid: "paid" } as const;

export class LineDto {
  @Matches(SKU, { message: "$property must look like ABC-1234" }) sku: string;
  @IsInt() @IsPositive() @Max(99) quantity: number;
  @IsNumber({ maxDecimalPlaces: 2 }) @Min(0) price: number;
  @IsOptional() @IsHexColor() colour?: string;
}

export abstract class PaymentDto {
  @IsIn(["card", "transfer"]) method: string;
  @IsDecimal({ decimal_digits: "2", force_decimal: true }) amount: string;
}
export class CardDto extends PaymentDto {
  declare method: "card";
  @Matches("^\\d{4}$") lastFour: string;
}
export class TransferDto extends PaymentDto {
  declare method: "transfer";
  @Contains("/") @MaxLength(20) reference: string;
}

export class PointDto {
  @IsLatitude() lat: number;
  @IsLongitude() lng: number;
}

export class CreateOrderDto {
  @IsEmpty() id?: string;
  @IsMongoId() customerId: string;
  @IsIn(CHANNELS) channel: (typeof CHANNELS)[number];
  @IsIn(Object.values(Status)) status: "open" | "paid" = Status.Open;
  @IsISO4217CurrencyCode() currency: string;
  @IsArray() @ArrayNotEmpty() @ArrayMaxSize(3) @ArrayUnique((line: LineDto) => line.sku) @ValidateNested({ each: true }) @Type(() => LineDto) lines: LineDto[];
  @IsObject() @ValidateNested()
  @Type(() => PaymentDto, {
    discriminator: { property: "method", subTypes: [{ value: CardDto, name: "card" }, { value: TransferDto, name: "transfer" }] },
    keepDiscriminatorProperty: true,
  })
  payment: CardDto | TransferDto;
  @IsOptional() @ValidateNested({ each: true })
  @Type(() => PaymentDto, {
    discriminator: { property: "method", subTypes: [{ value: CardDto, name: "card" }, { value: TransferDto, name: "transfer" }] },
    keepDiscriminatorProperty: true,
  })
  refunds?: PaymentDto[];
  @IsOptional() @ValidateNested() @Type(() => PointDto) dropOff?: PointDto;
  @ValidateIf((_, value) => value !== null) @IsDateString({ strict: true }) deliverOn: string | null;
  @IsOptional() @IsDivisibleBy(5) @IsNotIn([0]) tip?: number;
  @Allow() metadata?: Record<string, unknown>;
}

export class CategoryDto {
  @IsString() @MinLength(2) @MaxLength(10) name: string;
  @IsOptional() @IsArray() @ValidateNested({ each: true }) @Type(() => CategoryDto) children?: CategoryDto[];
}
export class LongCategoryDto extends CategoryDto {
  @IsNotEmpty() @MaxLength(30) name: string;
}
export class DraftCategoryDto extends LongCategoryDto {
  @IsInt() @Min(1900) @Max(new Date().getFullYear()) year: number;
}
