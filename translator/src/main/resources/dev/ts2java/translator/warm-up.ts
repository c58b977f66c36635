// Everyday constructs, which WarmUp translates so that the classes for them are loaded.

/** A line of an order. */
export interface Line { sku: string; amount: number; note?: string; coupon: string | null }
export type Size = "small" | "large";
export type Verdict = { state: "ok"; most: number } | { state: "refused"; why: string };

export function largest(lines: Line[], size: Size = "small"): number {
  let most = 0;
  for (const line of lines) {
    if (line.note?.endsWith("!")) continue;
    most = size === "large" ? Math.max(most, line.amount) : most + line.amount * 2;
  }
  for (let i = 0; i < lines.length; i++) most += lines[i].coupon?.length ?? 0;
  return most;
}

export class Basket {
  private readonly lines = new Map<string, Line>();

  constructor(public owner: string) {}

  add(line: Line): void {
    if (line.amount < 0) throw new Error("The amount is negative");
    this.lines.set(line.sku, { ...line, amount: line.amount + 1 });
  }

  async judge(limit: number): Promise<Verdict> {
    const all = await Promise.resolve([...this.lines.values()].filter((line) => line.amount > 0));
    const most = largest(all.map((line) => ({ sku: line.sku, amount: line.amount, coupon: null })));
    return most > limit ? { state: "refused", why: `${most - limit} over` } : { state: "ok", most };
  }
}
