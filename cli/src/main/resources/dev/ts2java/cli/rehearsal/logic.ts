import { type Order, type Payment, Size } from "./model";

function assertPresent<T>(value: T | null | undefined, what: string): asserts value is T {
  if (value == null) throw new Error(`${what} is missing`);
}

export function describe(payment?: Payment, fallback = "none"): string {
  switch (payment?.kind) {
    case "card":
      return "card " + payment.last4;
    case "transfer":
      return payment.iban ?? fallback;
    default:
      return fallback;
  }
}

export class Basket {
  private readonly byId = new Map<string, Order>();

  constructor(public owner: string | null) {}

  add(order: Order): this {
    this.byId.set(order.id, { ...order, note: null });
    return this;
  }

  async total(id: string): Promise<number> {
    const order = await Promise.resolve(this.byId.get(id));
    assertPresent(order, id);
    let sum = 0;
    for (const { price } of order.lines.filter((line) => line.size !== Size.Small)) {
      sum += typeof price === "number" ? price : Number(price);
    }
    console.log(this.owner!.toUpperCase(), order.count || 1);
    return sum;
  }
}
