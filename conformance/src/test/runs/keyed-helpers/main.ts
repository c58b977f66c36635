interface Line { sku: string; state: "open" | "paid"; notes: string[]; at: Date }
interface Gift extends Line { to: string }
class Customer { constructor(public name: string) {} greet() { return "Hello " + this.name; } }
interface Order { id: number; customer: Customer; lines: Line[]; secret: string; rates: Record<string, number> }

function groupBy<T, K extends string>(items: T[], keyOf: (item: T) => K): Record<K, T[]> {
  const groups = {} as Record<K, T[]>;
  for (const item of items) (groups[keyOf(item)] ??= []).push(item);
  return groups;
}
function pick<T extends object, K extends keyof T>(source: T, ...keys: K[]): Pick<T, K> {
  const picked = {} as Pick<T, K>;
  for (const key of keys) picked[key] = source[key];
  return picked;
}
function omit<T extends object, K extends keyof T>(source: T, key: K): Omit<T, K> {
  const copy = { ...source };
  delete copy[key];
  return copy;
}
function without<T extends object, K extends keyof T>(source: T, key: K): Omit<T, K> {
  const { [key]: dropped, ...rest } = source;
  return rest;
}
const gift: Gift = { sku: "b", state: "paid", notes: [], at: new Date(0), to: "Bo" };
const lines: Line[] = [{ sku: "a", state: "open", notes: ["fragile"], at: new Date(0) }, gift];
const byState = groupBy(lines, (line) => line.state);
console.log(byState.open[0] === lines[0], byState.paid[0] === gift, JSON.stringify(byState.paid));

const order: Order = { id: 7, customer: new Customer("Ann"), lines, secret: "x", rates: { de: 19 } };
const summary = pick(order, "customer", "lines");
const rates = pick(order, "id", "rates");
order.lines.pop();
order.rates.fr = 20;
console.log(summary.customer.greet(), summary.customer === order.customer, summary.lines.length, rates.rates);
const shown = omit(order, "secret");
console.log(Object.keys(shown), shown.lines === order.lines, order.secret);
console.log(Object.keys(without(order, "lines")));

function lengths(words: string[]): Map<string, number> {
  const found = new Map();
  for (const word of words) found.set(word, word.length);
  return found;
}
function unique(words: string[]): Set<string> {
  const seen = new Set<any>();
  words.forEach((word) => seen.add(word));
  return seen;
}
console.log(lengths(["ab", "c"]), (lengths(["ab"]).get("ab") ?? 0) + 1, unique(["a", "a"]));
const keyBy = <T, K extends keyof T>(items: T[], key: K): Map<T[K], T> => new Map(items.map((item) => [item[key], item]));
console.log(keyBy([order], "id").get(7) === order);

class Pans implements Iterable<number> {
  left = 1;
  right = 2;
  weight(side: "left" | "right"): number { return this[side]; }
  *[Symbol.iterator](): Iterator<number> { yield this.left; yield this.right; }
}
const [lighter] = new Pans();
console.log(new Pans().weight("right"), lighter);

type Value = string | null | readonly Value[];
const isFlat = (value: Value): boolean => !Array.isArray(value);
function describe<V extends Value>(value: V): string { return isFlat(value) ? "flat" : "nested"; }
console.log(describe("a"), describe(["a"]), describe(null));
