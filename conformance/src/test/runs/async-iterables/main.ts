interface Page { items: string[]; next: number | null }

async function fetchPage(page: number): Promise<Page> {
  return { items: [`${page}a`, `${page}b`], next: page < 2 ? page + 1 : null };
}

class Paginator implements AsyncIterable<string> {
  constructor(private readonly first: number) {}
  async *[Symbol.asyncIterator](): AsyncGenerator<string> {
    try {
      for (let page: number | null = this.first; page !== null; ) {
        const loaded: Page = await fetchPage(page);
        for (const item of loaded.items) yield item;
        page = loaded.next;
      }
    } finally {
      console.log("pages closed");
    }
  }
}

class Countdown implements AsyncIterableIterator<number> {
  constructor(private left: number) {}
  async next(): Promise<IteratorResult<number>> {
    return this.left > 0 ? { value: this.left--, done: false } : { value: undefined, done: true };
  }
  async return(): Promise<IteratorResult<number>> {
    console.log("stopped at", this.left);
    return { value: undefined, done: true };
  }
  [Symbol.asyncIterator](): this {
    return this;
  }
}

function range(end: number): AsyncIterable<number> {
  return {
    [Symbol.asyncIterator]() {
      let i = 0;
      return {
        next: async () => (i < end ? { value: i++, done: false as const } : { value: undefined, done: true as const }),
      };
    },
  };
}

const pairs = {
  prefix: "p",
  async *[Symbol.asyncIterator]() {
    for (const id of [1, 2]) yield { id, name: this.prefix + id };
  },
};

async function collect<T>(source: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of source) all.push(item);
  return all;
}

async function* framed(pages: Paginator): AsyncGenerator<string> {
  yield "start";
  yield* pages;
}

async function main(): Promise<void> {
  let ticks = Promise.resolve();
  for (let i = 0; i < 12; i++) ticks = ticks.then(() => console.log(`tick ${i}`));
  for await (const n of new Countdown(5)) {
    if (n < 4) break;
    console.log(n * 10);
  }
  const three = range(3);
  for await (const n of three) {
    console.log(n);
    if (n === 1) break;
  }
  const pages = new Paginator(1);
  for await (const item of pages) {
    console.log(item.toUpperCase());
    if (item === "2a") break;
  }
  console.log(await collect(pages), await collect(three), await collect(three));
  for await (const { id, name } of pairs) console.log(id + 1, name);
  console.log(await collect(framed(new Paginator(2))));
  console.log(await pages[Symbol.asyncIterator]().next(), await three[Symbol.asyncIterator]().next());
}

main();
