const loading = new Map<string, Promise<number>>();
let counter = 0;

async function load(key: string, fetch: () => Promise<number>): Promise<number> {
  try {
    return await fetch();
  } finally {
    loading.delete(key);
  }
}

/** Callers that arrive together share one fetch. */
export function rate(key: string, fetch: () => Promise<number>, joined: () => void): Promise<number> {
  let pending = loading.get(key);
  if (!pending) {
    pending = load(key, fetch);
    loading.set(key, pending);
  }
  joined();
  return pending;
}

export function open(): number {
  return loading.size;
}

export async function count(): Promise<number> {
  counter += 1;
  return counter;
}

/** No other call gets in where a task starts. */
export async function countTwice(): Promise<number> {
  const before = counter;
  const [, second] = await Promise.all([count(), count()]);
  return second - before;
}
