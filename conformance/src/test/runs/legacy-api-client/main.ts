interface Profile { id: number; name: string; age: number; address: { city: string; zip: string } }
interface Options { timeout: number; retries?: number; onRetry?: (attempt: number) => void }

const DEFAULTS: Options = { timeout: 30, retries: 2, onRetry: null };

function toProfile(raw: any): Profile {
  return {
    id: raw.id,
    name: raw.name,
    age: raw.age,
    address: raw.address ? { city: raw.address.city, zip: raw.address.zip } : null,
  };
}

function memoize<T>(compute: (key: string) => T): (key: string) => T {
  const cache = new Map<string, T>();
  return (key) => {
    if (!cache.has(key)) cache.set(key, compute(key));
    return cache.get(key);
  };
}

class Queue<T> {
  private items: T[] = [];
  add(item: T) { this.items.push(item); }
  take(): T { return this.items.shift(); }
  peek(): T { return this.items[0]; }
}

function request(body: string, given?: Partial<Options>): Promise<Profile> {
  const options = { ...DEFAULTS, ...given };
  console.log(options.timeout, options.retries);
  if (options.onRetry) options.onRetry(1);
  return new Promise<Profile>((resolve, reject) => {
    if (body === "") resolve(null);
    else if (!body) reject(new Error("no body"));
    else resolve(toProfile(JSON.parse(body)));
  });
}

async function main() {
  const full = await request('{"id":1,"name":"Al","age":30,"address":{"city":"Oslo"}}');
  const sparse = await request('{"id":2,"name":null}', { timeout: null, onRetry: (n) => console.log("retry", n) });
  console.log(full, sparse, await request("", { retries: undefined }));
  await request(null).catch((error) => console.log(error.message));

  const byAge = [sparse, full].sort((a, b) => (a.age || 0) - (b.age || 0));
  console.log(byAge.map((it) => it.address && it.address.city), byAge.find((it) => it.age > 99));

  const lengthOf = memoize((key) => (key === "none" ? null : key.length));
  console.log(lengthOf("tea"), lengthOf("none"), lengthOf("none") + 1);

  const queue = new Queue<number>();
  queue.add(1);
  queue.add(null);
  console.log(queue.take(), queue.peek(), queue.take(), queue.take(), queue.peek());

  const slots: number[] = new Array(3).fill(null);
  slots[1] = 7;
  console.log(slots, slots.filter((it) => it !== null), slots.pop(), parseInt(sparse.name), Number(sparse.age));
}

main();
