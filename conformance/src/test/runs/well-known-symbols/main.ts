// Symbols as the names of members.
const id = Symbol("id");

class Money {
  [id] = 7;
  constructor(private readonly cents: number) {}
  [Symbol.toPrimitive](hint: string): string | number {
    return hint === "number" ? this.cents : `${this.cents / 100} EUR`;
  }
}
const price = new Money(250);
console.log(`${price}`, Number(price), price[id]);

function isIterable(value: unknown): value is Iterable<unknown> {
  return value != null && typeof (value as any)[Symbol.iterator] === "function";
}
console.log([[1], "a", new Set([1]), 5, { a: 1 }].map(isIterable));
