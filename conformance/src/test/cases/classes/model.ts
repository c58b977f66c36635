export abstract class BaseDto {
  id!: string;
}

export class UserDto extends BaseDto {
  name = "";
  readonly admin: boolean = false;
  email?: string | null;
}

export class PointDto {
  constructor(
    public x: number,
    readonly y?: number,
  ) {}
}

declare class Invoice {
  net: number;
  get gross(): number;
  send(): void;
}

/** An accessor that is picked is data. */
export type InvoiceView = Pick<Invoice, "net" | "gross">;
