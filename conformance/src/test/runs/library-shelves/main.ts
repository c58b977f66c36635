// The less common members of arrays, strings, numbers, objects and collections.
type Nested = number | Nested[];

interface Shelf {
  label: string;
  books: string[];
  note?: string;
}

class Money {
  constructor(private readonly cents: number) {}

  toJSON(): string {
    return (this.cents / 100).toFixed(2);
  }
}

const shelves: Shelf[] = [{ label: "a", books: ["x", "y"] }, { label: "b", books: [], note: "empty" }];
const scores = [5, 1, 4, 2];
console.log(scores.toSpliced(1, 2, 9), scores.toSpliced(1), scores.with(-1, 0), [1, 2, 3, 4, 5].copyWithin(0, 3), scores.findLast((n) => n > 3), scores.toSorted());
console.log(scores.map((n) => n * 2).filter((n, i, all) => i === 0 || n > all[i - 1]), scores.reduce((mean, n, _, all) => mean + n / all.length, 0));
console.log(shelves.flatMap((shelf) => (shelf.books.length ? shelf.books : shelf.label + "?")), scores.flatMap((n) => (n % 2 ? [] : n)), scores.flatMap((n) => n + 1));
const pairs: [string, string][] = [["a", "b"], ["c", "d"]];
const tree: Nested[] = [1, [2, [3, [4]]]];
console.log(pairs.flat(), pairs.flatMap((pair) => pair), [[[1], [2]], [[3]]].flat(2), [1, [2, 3]].flat(), Object.entries({ k: "v" }).flat(), tree.length);
function toList(given: string | string[]): string[] {
  return ([] as string[]).concat(given);
}
console.log(toList("one"), toList(["a", "b"]), ([] as number[]).concat(...[[1], [2, 3]]), Array.of(7), scores.lastIndexOf(4, -2));
console.log("  x ".trimLeft() + "|", "ǅ".toLocaleLowerCase(), "i".toLocaleUpperCase("tr"), "a\ud800".length, String.fromCodePoint(0x1f600, 65), "abc".endsWith("b", 2), "abc".valueOf());
console.log((12345.678).toExponential(2), (0.00012).toExponential(), (255).toString(2), Number.MIN_VALUE, Number.parseFloat("1.5e3x"), Number.isNaN(Number.NaN));
console.log(Math.log2(8), Math.log2(10), Math.hypot(3, 4, 12), Math.clz32(1), Math.imul(0x7fffffff, 3), Math.fround(5.05), Math.LN2, Math.SQRT2, Math.tanh(0.5), Math.expm1(1e-5), Math.asinh(2), Math.exp(1), Math.sin(1));
console.log(Object.is(NaN, NaN), Object.is(0, -0), Object.hasOwn(shelves[1], "note"), Object.freeze(scores).length);
const counts: Record<string, number> = Object.create(null);
for (const letter of "abca") counts[letter] = (counts[letter] || 0) + 1;
console.log(Object.entries(counts));
const tags = new Set(["p", "q"]);
tags.forEach((value, key) => console.log(value, key));
console.log([...tags.entries()], new Map(Object.entries(counts)), new Map([...new Map([["z", 1], ["y", 2]])].sort()));
const copy = structuredClone({ shelves, tags, byLabel: new Map([["a", shelves[0]]]) });
copy.shelves[0].books.push("z");
copy.tags.delete("p");
console.log(shelves[0].books, copy.byLabel.get("a")?.books, tags.size, copy.tags);
const sizes = new WeakMap<Shelf, number>();
const seen = new WeakSet<object>();
sizes.set(shelves[0], 2);
seen.add(shelves[1]);
console.log(sizes.get(shelves[0]), sizes.has(copy.shelves[0]), sizes.delete(shelves[0]), seen.has(shelves[1]), seen.has(shelves[0]), sizes);
console.log(JSON.stringify({ price: new Money(1250), secret: "x", inner: { secret: 1, n: 2 } }, (key, value) => (key === "secret" ? undefined : value), 1));
console.log(JSON.stringify(shelves, ["note", "label"]), JSON.stringify({ tags }, (_, value) => (value instanceof Set ? [...value] : value)));
function pretty(value: unknown, indent?: number | string): string {
  return JSON.stringify(value, null, indent);
}
console.log(pretty([1]), pretty([1], "--"), JSON.stringify({ id: 1, toJSON() { return "own"; } }));
console.log(JSON.parse("[1,[2]]", (_, value) => (typeof value === "number" ? value * 2 : value)));
const options = { cause: "disk" };
console.log(new Error("a", options).cause, new ReferenceError("b").name);
