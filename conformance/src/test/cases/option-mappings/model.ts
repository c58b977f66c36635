export type Uuid = string & { __brand: "Uuid" };
export type Currency = "EUR" | "USD";
export interface Entity { id: string }
export interface Order extends Entity {
  id: string;
  total: number;
  price: string;
  currency: Currency | null;
  due?: string;
  placed?: Date;
  buyer?: Uuid | number;
  links: string[];
  lines: { weight: number }[];
  stock?: Record<Uuid, number>;
  seen?: Map<Uuid, boolean>;
}
export type Quote = Partial<Pick<Order, "total" | "due">>;
export type Changed = { [K in keyof Pick<Order, "total">]: boolean };
export interface Refund { amount: Order["total"]; order: Uuid }
