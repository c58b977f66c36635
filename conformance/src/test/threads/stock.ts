const BYTES = new ArrayBuffer(8);
const VIEW = new DataView(BYTES);
const stock = { shelves: { tea: 0 } };

export function during(callback: () => void): number { callback(); return ++stock.shelves.tea; }
export function report(): string { return JSON.stringify(stock); }
export function highWord(n: number): number { new DataView(BYTES).setFloat64(0, n); return VIEW.getUint32(0); }
export function descend(): number { return stock.shelves.tea + descend(); }

export class Jobs {
  private done = 0;
  async run(job: Promise<string>): Promise<number> { await job; return ++this.done; }
}
