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
