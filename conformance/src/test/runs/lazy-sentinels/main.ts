const EMPTY = Symbol("empty");
const DONE: unique symbol = Symbol("done");

class Lazy<T> {
  private value: T | typeof EMPTY = EMPTY;
  constructor(private readonly make: () => T) {}

  get(): T {
    if (this.value === EMPTY) this.value = this.make();
    return this.value;
  }

  get [Symbol.toStringTag]() {
    return this.value === EMPTY ? "Waiting" : "Lazy";
  }
}

class Bag {
  readonly [Symbol.toStringTag] = "Sack";
  size = 1;
}

function next(i: number): number | typeof DONE {
  return i > 2 ? DONE : i;
}

function label(key: string | symbol): string {
  return typeof key === "symbol" ? key.toString() : key.toUpperCase();
}

const answer = new Lazy<string>(() => {
  console.log("computing");
  return "yes";
});
console.log(`${answer}`, answer.get(), answer.get(), String(answer));
const nothing = new Lazy<string | null>(() => null);
console.log(nothing.get(), nothing.get());
for (let i = 0; ; i++) {
  const n = next(i);
  if (n === DONE) break;
  console.log(n + 1);
}
console.log(label(EMPTY), label("a"), typeof DONE, DONE, JSON.stringify({ a: DONE, b: [EMPTY] }));
console.log(Symbol.for("a") === Symbol.for("a"), Symbol("a").toString(), new Map([[Symbol(), 1]]));
console.log(Object.prototype.toString.call(new Bag()), JSON.stringify(new Bag()));
export {};
