// A semaphore and a rate-limited downloader.
class Semaphore {
  private waiters: Array<() => void> = [];
  constructor(private permits: number) {}
  async acquire(): Promise<void> {
    if (this.permits > 0) { this.permits--; return; }
    await new Promise<void>((resolve) => this.waiters.push(resolve));
  }
  release(): void {
    const next = this.waiters.shift();
    if (next) next(); else this.permits++;
  }
  async use<T>(work: () => Promise<T>): Promise<T> {
    await this.acquire();
    try { return await work(); } finally { this.release(); }
  }
}
const wait = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
let active = 0, peak = 0;
async function download(name: string, ms: number): Promise<{ name: string; bytes: number }> {
  peak = Math.max(peak, ++active);
  await wait(ms);
  active--;
  if (name.endsWith(".exe")) throw new TypeError(`refused ${name}`);
  return { name, bytes: name.length * 100 };
}
async function main() {
  const gate = new Semaphore(2);
  const files = ["a.txt", "bb.png", "virus.exe", "dddd.md"];
  const results = await Promise.allSettled(files.map((f, i) => gate.use(() => download(f, 4 - i))));
  for (const r of results) console.log(r.status === "fulfilled" ? r.value : `failed: ${r.reason.message}`);
  console.log("peak", peak);
}
main().catch((e) => { console.log("crash", e); });
