const sleep = (ms: number) => new Promise<void>((r) => setTimeout(r, ms));
async function retry<T>(fn: () => Promise<T>, times: number): Promise<T> {
  let last: unknown;
  for (let i = 0; i < times; i++) {
    try {
      return await fn();
    } catch (e) {
      last = e;
      await sleep(1);
    }
  }
  throw last;
}
async function pool<T, R>(items: T[], n: number, fn: (x: T) => Promise<R>) {
  const out: R[] = new Array(items.length);
  let next = 0;
  await Promise.all(
    Array.from({ length: n }, async () => {
      while (next < items.length) {
        const i = next++;
        out[i] = await fn(items[i]);
      }
    }),
  );
  return out;
}
function timeout<T>(p: Promise<T>, ms: number) {
  let t: ReturnType<typeof setTimeout>;
  return Promise.race([
    p,
    new Promise<never>((_, rej) => {
      t = setTimeout(() => rej(new Error("late")), ms);
    }),
  ]).finally(() => clearTimeout(t));
}
async function* pages(n: number) {
  try {
    for (let i = 0; i < n; i++) {
      await null;
      yield [i, i + 1];
    }
  } finally {
    console.log("closed");
  }
}
(async () => {
  let k = 0;
  console.log(
    await retry(async () => {
      if (++k < 3) throw new Error("no");
      return k;
    }, 5),
  );
  console.log(
    await pool([30, 10, 20], 2, async (x) => {
      await sleep(x);
      return x * 2;
    }),
  );
  await timeout(sleep(50), 5).catch((e) => console.log(e.message));
  for await (const [a, b] of pages(5)) {
    if (a > 1) break;
    console.log(a + b);
  }
  const rs = await Promise.allSettled([Promise.resolve(1), Promise.reject(new Error("x"))]);
  for (const r of rs) console.log(r.status === "fulfilled" ? r.value : r.reason.message);
  const [x, y] = await Promise.all([sleep(1).then(() => "s"), 5]);
  console.log(x.length, y);
  let n = 0;
  do {
    n += await Promise.resolve(2);
  } while (await Promise.resolve(n < 5));
  console.log(n);
})();
