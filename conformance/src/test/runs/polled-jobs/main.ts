type Listener<T> = (event: T) => void;
class Emitter<T> {
  private listeners: Listener<T>[] = [];
  on(l: Listener<T>) { this.listeners.push(l); }
  emit(e: T) { for (const l of this.listeners) l(e); }
}
function sleep(ms: number): Promise<void> { return new Promise((r) => { setTimeout(r, ms); }); }
async function withTimeout<T>(work: Promise<T>, ms: number, fallback: T): Promise<T> {
  return Promise.race([work, sleep(ms).then(() => fallback)]);
}
async function poll(check: () => Promise<boolean>, tries = 5): Promise<number> {
  let n = 0;
  do {
    if (await check()) return n;
    await sleep(2);
  } while (++n < tries);
  return -1;
}
async function* numbers(limit: number) { for (let i = 1; i <= limit; i++) { await sleep(1); yield i; } }
async function count() { return 1; }
async function main() {
  const jobs = new Emitter<string>();
  const finished: string[] = [];
  jobs.on(async (job) => { await sleep(job.length * 10); finished.push(job); });
  let heard = 0;
  jobs.on(async () => { await count(); heard++; });
  jobs.emit("long-job"); jobs.emit("s");
  console.log("emitted", finished.length, heard);
  console.log((await poll(async () => finished.length === 2, 200)) > 0, finished);
  console.log(await withTimeout(sleep(200).then(() => "slow"), 5, "fallback"));
  let sum = 0;
  for await (const n of numbers(9)) { if (n > 4) break; sum += n; }
  const total = await [1, 2, 3].reduce(async (acc, n) => (await acc) + n, Promise.resolve(sum));
  switch (total) { case 16: await sleep(1); console.log("sixteen"); break; default: console.log(total); }
}
main();
