/** Something with an `id`. See {@link Order}. */
export interface Entity {
  /** @format uuid */
  readonly id: string;
  created?: Date;
}

export enum Size { Small = "s", Large = "l" }
export type Status = "open" | "paid" | "sent";
export type Sku = string;

/**
 * An order, as in <https://example.com/orders>.
 *
 * - `null` clears a note
 * @deprecated since it is only an example
 */
export interface Order extends Entity {
  status: Status;
  /** @integer */
  count: number;
  gift: boolean | undefined;
  note?: string | null;
  coupon: string | null;
  lines: { sku: Sku; size?: Size; price: number | string }[];
  tags?: Array<string | null> | undefined;
  position: [number, number];
  extra: Record<string, unknown>;
  payment?: Payment;
  _state?: 1 | 2;
  "x-trace"?: any;
}

export interface Card { kind: "card"; last4: string }
export interface Transfer { kind: "transfer"; iban?: string; [key: string]: string | undefined }
export type Payment = Card | Transfer;

export interface Page<T> { items: T[]; next: string | null }
export type Orders = Page<Order> & { total: number };
export type OrderPatch = Partial<Omit<Order, "id">>;

export namespace Shipping {
  export interface Label { order: Order["id"]; carrier: keyof Card }
}

export interface Reviewer {
  /** @deprecated Use `handle`. */
  login?: string;
  handle: string;
  state: "active" | "away";
  closed_at: string | null;
}

export interface Approval {
  reviewer: Reviewer & { state: "active"; closed_at: null };
  target: { kind: "branch"; name: string } | { kind: "tag"; version: number };
  owner: { id: number } | { team: string };
  "+1": number;
}

export interface Box<T> {
  content: T & {};
}

export namespace Audit {
  export type Cause = Approval | Reviewer;
  export interface Entry extends Approval {
    cause: Cause;
    default?: boolean;
    sign: "<" | "a-b" | "a_b";
  }
}
