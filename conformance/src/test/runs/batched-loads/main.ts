class Loader<K, V> {
  private queue: { key: K; resolve: (value: V) => void; reject: (error: Error) => void }[] = [];
  private cache = new Map<K, Promise<V>>();
  constructor(private readonly batch: (keys: K[]) => Promise<V[]>) {}
  load(key: K): Promise<V> {
    const known = this.cache.get(key);
    if (known) return known;
    const promise = new Promise<V>((resolve, reject) => {
      this.queue.push({ key, resolve, reject });
      if (this.queue.length === 1) queueMicrotask(() => void this.flush());
    });
    this.cache.set(key, promise);
    return promise;
  }
  private async flush(): Promise<void> {
    const jobs = this.queue;
    this.queue = [];
    try {
      const values = await this.batch(jobs.map((j) => j.key));
      jobs.forEach((j, i) => j.resolve(values[i]));
    } catch (e) {
      for (const j of jobs) j.reject(e as Error);
    }
  }
}
const names = new Loader<number, string>(async (ids) => {
  console.log("batch", ids);
  if (ids.includes(13)) throw new Error("unlucky");
  return ids.map((id) => `user${id}`);
});
async function greet(id: number): Promise<string> { return `hi ${await names.load(id)}`; }
async function main() {
  console.log(await Promise.all([1, 2, 1, 3].map(greet)));
  const [a, b] = await Promise.all([greet(2), greet(4)]);
  console.log(a, b);
  try { await greet(13); } catch (e) { console.log(e instanceof Error && e.message); }
}
main().then(() => console.log("end"));
