class Sequence<T> implements Iterable<T> {
  private constructor(private readonly open: () => Iterator<T>) {}

  static of<T>(source: () => Iterable<T>): Sequence<T> {
    return new Sequence(() => source()[Symbol.iterator]());
  }

  [Symbol.iterator](): Iterator<T> {
    return this.open();
  }

  through<U>(stage: (items: Iterable<T>) => Iterable<U>): Sequence<U> {
    return Sequence.of(() => stage(this));
  }

  map<U>(change: (item: T) => U): Sequence<U> {
    return this.through(function* (items) {
      for (const item of items) yield change(item);
    });
  }

  filter<S extends T>(keep: (item: T) => item is S): Sequence<S>;
  filter(keep: (item: T) => boolean): Sequence<T>;
  filter(keep: (item: T) => boolean): Sequence<T> {
    return this.through(function* (items) {
      for (const item of items) if (keep(item)) yield item;
    });
  }

  take(count: number): T[] {
    const taken: T[] = [];
    const iterator = this.open();
    while (taken.length < count) {
      const step = iterator.next();
      if (step.done) break;
      taken.push(step.value);
    }
    return taken;
  }
}

function* primes(): Generator<number, never> {
  const found: number[] = [];
  for (let candidate = 2; ; candidate++) {
    if (found.some((prime) => candidate % prime === 0)) continue;
    found.push(candidate);
    yield candidate;
  }
}

function* adjacent<T>(items: Iterable<T>): Generator<[T, T]> {
  let last: { item: T } | undefined;
  for (const item of items) {
    if (last) yield [last.item, item];
    last = { item };
  }
}

const all = Sequence.of(primes);
console.log(all.take(8), all.through(adjacent).filter(([a, b]) => b - a === 2).take(3));
const mersenne = all.map((p) => (p > 2 ? 2n ** BigInt(p) - 1n : null)).filter((it) => it !== null);
console.log(mersenne.map((it) => it.toString(16)).take(4));

export {};
