export interface Prices {
  of(sku: string): Promise<number>;
}

const sleep = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

export async function total(prices: Prices, skus: string[]): Promise<number> {
  const all = await Promise.all(skus.map((sku) => prices.of(sku)));
  return all.reduce((sum, each) => sum + each, 0);
}

export function orDefault(price: () => Promise<number>): Promise<number> {
  return Promise.race([price(), sleep(1).then(() => -1)]);
}

export function fireAndForget(work: () => Promise<void>): void {
  void work();
}
