interface Employee { name: string; team: string; manager: string | null; age?: number }

declare const staff: Employee[];
declare function groupBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, T[]>;
declare function pluck<T, K extends keyof T>(items: T[], key: K): T[K][];
declare function pick<T, K extends keyof T>(item: T, ...keys: K[]): Pick<T, K>;
declare function zip<A, B>(left: readonly A[], right: readonly B[]): [A, B][];
declare function pipe<A, B, C>(first: (a: A) => B, second: (b: B) => C): (a: A) => C;
declare function memoize<A extends unknown[], R>(work: (...args: A) => R): (...args: A) => R;
declare function mapValues<T, U>(table: Record<string, T>, change: (value: T) => U): Record<string, U>;
declare function state<T>(initial: T | (() => T)): [T, (next: T) => void];
declare function store<S, A>(options: { initial: S; actions: (state: S) => A }): S & A;
declare function empty<T = string>(): T[];
declare function same<T>(left: T, right: T): boolean;
declare function choose<const T extends readonly string[]>(options: T, initial: NoInfer<T[number]>): T[number];

for (const [manager, reports] of groupBy(staff, (it) => it.manager)) {
  console.log(manager.length, reports[0].name); // TS18047
}

export const names: string[] = pluck(staff, "name");
export const ages: number[] = pluck(staff, "age"); // TS2322
export const salaries = pluck(staff, "salary"); // TS2345
export const team = pick(staff[0], "name", "age").team; // TS2339
export const pairs = zip(names, [1, null]).map(([name, rank]) => name.repeat(rank)); // TS2345

const managerLength = pipe((it: Employee) => it.manager, (manager) => manager?.length);
console.log(managerLength(staff[0]).toFixed()); // TS2532

const lookup = memoize((name: string, team?: string) => staff.find((it) => it.name === name && it.team === team));
console.log(lookup("Kim").team, lookup("Kim", "core")?.team); // TS2532
lookup(null); // TS2345

export const lengths: Record<string, number> = mapValues({ a: "x", b: "yy" }, (it) => it.length);

const [count, setCount] = state(0);
setCount(count + 1);
setCount(null); // TS2345
const [selected, select] = state<Employee | null>(null);
select(staff[0]);
console.log(selected.name, state(() => names)[0].join()); // TS18047

const counter = store({ initial: { value: 0 }, actions: (it) => ({ next: () => it.value + 1 }) });
console.log(counter.next() + counter.value, counter.previous); // TS2339

export const fromResult: number[] = empty();
export const fromDefault = empty()[0].length;
same("a", null);
same(1, "1"); // TS2345
export const size: "s" | "m" = choose(["s", "m"], "s");
choose(["s", "m"], "xl"); // TS2345

const identity = <T>(value: T) => value;
export const copies: Employee[] = staff.map(identity);
export const table: Map<string, Set<number>> = new Map([["a", new Set()]]);

declare function bindFirst<H extends unknown[], T extends unknown[], R>(call: (...all: [...H, ...T]) => R, ...head: H): (...tail: T) => R;
bindFirst((times: number, text: string) => text.repeat(times), 2)(null); // TS2345

declare function logged<A extends unknown[], R>(call: (...all: A) => R): (...all: A) => R;
logged((times: number, unit = "") => times)(1);

declare const priced: { id: number; price: number | null }[];
Object.fromEntries(priced.map((row) => [row.id, row.price]))[1].toFixed(); // TS2531

declare function wholeOf<T, K extends keyof T>(part: Pick<T, K>): T;
wholeOf({ size: 1 }).size.toFixed();

type OnlyKnown<T, U> = { [K in keyof T]: K extends keyof U ? T[K] : never };
declare function optionsOf<T extends { deep?: boolean }>(options: OnlyKnown<T, { deep?: boolean }>): T;
optionsOf({ deep: true }).deep.valueOf();

interface Parser<O = unknown, I extends { output: O } = { output: O }> { inner: I; parse(): this["inner"]["output"] }
interface AddressParser extends Parser<any, { output: { zip?: string } }> {}
declare function parsedBy<T>(parser: Parser<T>): T;
declare const addressParser: AddressParser;
parsedBy(addressParser).zip.length; // TS2532

interface Coder<F> { encode(from: F): string; decode(text: string): F }
declare const coder: { encode(from: string | null): string; decode(text: string): string };
declare const coded: typeof coder extends Coder<infer F> ? F : never;
coded.length; // TS18047
