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

export type Verdict = { state: "ok"; most: number } | { state: "refused"; why: string };

export function largest(rows: { name?: string; amount: number }[]): number {
  let most = 0;
  for (const row of rows) {
    if (row.name?.endsWith("!")) continue;
    most = Math.max(most, row.amount * 2);
  }
  for (let i = 0; i < rows.length; i++) most += rows[i].amount % 2;
  return most;
}

export async function judge(orders: Map<string, Order>, limit: number): Promise<Verdict> {
  const rows = [...orders.values()].map((order) => ({ amount: order.lines.length }));
  try {
    const most = largest(await Promise.resolve(rows));
    return most > limit ? { state: "refused", why: `${most - limit} over` } : { state: "ok", most };
  } catch (error) {
    return { state: "refused", why: error instanceof Error ? error.message : JSON.stringify(error) };
  }
}
