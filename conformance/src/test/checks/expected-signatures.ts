type NonFunction<T> = T extends (...all: any[]) => any ? never : T;
declare function store<T>(first: NonFunction<T>, use: (update: (change: (old: T) => T) => void) => void): T[];
store(0, (update) => update((count) => count + 1));
store(0, (update) => update((count) => `${count}`)); // TS2322

declare function load(url: string, retries?: number): void;
declare function load(url: string | number, retries?: number): void;
export const forward: typeof load = (...all) => load(...all);
export const shout: typeof load = (url) => url.toUpperCase(); // TS2339

declare function derive<A extends (() => unknown)[], R>(...all: [...A, (first: ReturnType<A[0]>) => R]): R;
derive(() => "a", () => 1, (text) => text.length);
derive(() => 1, (count) => count.length); // TS2339

export function tagged([key, row]: [string, { id: number }]): typeof row & { key: typeof key } {
  return { ...row, key };
}
tagged(["a", { id: 1 }]).id.length; // TS2339

const cached = Symbol("cached");
const LABEL = "label";
function render() {}
render[cached] = true;
render[LABEL] = "render";
render.label.length;
render[cached].length; // TS2339

interface Named { name: string }
declare const logging: ProxyHandler<Named>;
export const watch = <T extends Named>(value: T): T => new Proxy<T>(value, logging);

declare function bound<Self extends object>(context: ClassMethodDecoratorContext<Self, () => void>): void;
export const bindAny = (context: ClassMethodDecoratorContext) => bound(context);

interface Clock { later(task: () => void): string }
interface Clock { later(task: () => void, delay?: number): boolean }
declare const host: { later: (task: () => void) => number } & Clock;
export const timer: number = host.later(() => {});

type Box<A> = { value: A };
declare function box<A>(value: A): Box<A>;
declare function fold<A, B, C>(from: A | undefined, cases: { none: () => B; some: (value: A) => C }): B | C;
export const boxed = (count?: number): Box<number> | null => fold(count, { none: () => null, some: box });
export const misboxed = (count?: number): Box<string> | null => { return fold(count, { none: () => null, some: box }); }; // TS2322

declare function uniqueBy<A>(same: (a: A, b: A) => boolean): (all: A[]) => A[];
export const unique: <A>(all: A[]) => A[] = uniqueBy((a, b) => a === b);

declare const get: {
  <K>(key: K): <V>(map: Map<K, V>) => V | undefined;
  <K, V>(map: Map<K, V>, key: K): V | undefined;
};
export const sizeAt = (map: Map<number, string>) => fold(get(map, 1), { none: () => 0, some: (text) => text.length });

declare function reduce<A, Z>(all: A[], first: Z, step: (soFar: Z, item: A) => Z): Z;
export const anyOdd = (all: number[]): boolean => reduce(all, false, (found, item) => found || item % 2 === 1);
const [count, last] = reduce(["a"], [0, ""] as const as readonly [number, string], ([soFar], item) => [soFar + 1, item]);
count + last.length;

const EMPTY = Symbol("empty");
declare function orElse<D>(fallback: D): <A>(all: A[]) => A | D;
export function head(all: number[]): number {
  const first = orElse(EMPTY)(all);
  return first === EMPTY ? 0 : first;
}
export const drained: { next(): number | typeof EMPTY } = { next() { return EMPTY; } };

declare function find(options: { level: string; strict: boolean } | { level: "local" | "majority" }): void;
find({ level: "majority" });

interface Digest<Code extends number = number> { code: Code }
class Hash<Code extends number> implements Digest { constructor(readonly code: Code) {} }
declare function codeOf<Code extends number>(digest: Digest<Code>): Code;
export const sha = <Code extends number>(hash: Hash<Code>): Code => codeOf(hash);
