import type { Money, Page } from "./common";
import type { Address, Customer } from "./customer";
import type { Payment } from "./payment";

/** How far an order has come. */
export type OrderStatus = "pending" | "paid" | "shipped" | "cancelled";

/** One product in an order. */
export interface OrderLine {
  sku: string;
  /** @format int32 */
  quantity: number;
  unit_price: Money;
}

/** A purchase. */
export interface Order {
  id: string;
  status: OrderStatus;
  /** Null for a guest. */
  customer: Pick<Customer, "id" | "name"> | null;
  lines: OrderLine[];
  total: Money;
  payment: Payment;
  /** Absent if there is nothing to ship. */
  shipping?: {
    address: Address;
    /** Null until the parcel has left. */
    tracking_number: string | null;
  };
  /** The shop's own labels. */
  metadata: Record<string, string>;
}

/** The answer to `GET /orders`. */
export type OrderPage = Page<Order>;
