export interface User { id: string; email: string | null; nickname?: string }

export function emailLength(user: User): number {
  return user.email!.length;
}
export function nicknameLength(user: User): number {
  return user.nickname!.length;
}
export function placeholder(): string {
  return null!;
}
export function disguised(): string {
  const name: string = null as any;
  return name;
}

export function assertPresent<T>(value: T | null | undefined, name: string): asserts value is T {
  if (value === null || value === undefined) throw new Error(`${name} is missing`);
}
export function describeFailure(email: string | null): string {
  try {
    assertPresent(email, "email");
    return email;
  } catch (error) {
    return error instanceof Error ? `${error.name} / ${error.message} / ${error instanceof TypeError}` : "no Error";
  }
}

export function greet(name: string, greeting = "Hello", suffix?: string): string {
  return `${greeting}, ${name}${suffix ?? ""}`;
}
export function limit(max: number | null = 10): string {
  return max === null ? "no limit" : `up to ${max}`;
}

export class Basket {
  private readonly items: string[] = [];

  constructor(readonly owner = "guest") {}

  add(item: string, count = 1): number {
    for (let i = 0; i < count; i++) this.items.push(item);
    return this.items.length;
  }
}

export function total(skus: string[], prices: Map<string, number>): number {
  let sum = 0;
  for (const sku of skus) sum += prices.get(sku) ?? 0;
  return sum;
}
export function headerNames(headers: Record<string, string>): string[] {
  return Object.keys(headers);
}
export function restock(skus: string[], stock: Map<string, number>, sku: string): void {
  skus.push(sku);
  stock.set(sku, (stock.get(sku) ?? 0) + 1);
}

export async function doubled(price: Promise<number>): Promise<number> {
  const value = await price;
  if (value < 0) throw new RangeError("a negative price");
  return value * 2;
}
