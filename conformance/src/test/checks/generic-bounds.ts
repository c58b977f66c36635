export function order<K>(left: K, right: K): number {
  if (typeof left === "object" || typeof right === "object") throw new TypeError("not comparable");
  return left > right ? 1 : 0;
}
export function orderDefined<K>(left: K, right: K) {
  return typeof left !== "undefined" && left > right; // TS18047
}

export function wrap<F extends (...input: never[]) => unknown, A extends Parameters<F>>(task: F, input: A, words: string[]) {
  task(...input);
  task(...words); // TS2345
}
export function callAny<F extends Function>(task: F) {
  return task(1, 2);
}

type Flat<T> = { [K in keyof T]: T[K] } & {};
export const flatten = <T>(value: T): Flat<T> => value;
export const present = <T>(value: T): T & {} => value; // TS2322

type Route = { path: string; cached?: boolean };
type Cached<R extends Record<string, Route>> = { [K in keyof R]: R[K] extends { cached: true } ? K : never }[keyof R];
export function routeOf<R extends Record<string, Route>, K extends Cached<R>>(routes: R, key: K) {
  const route: Route = routes[key];
  const path: string = routes[key]; // TS2322
}
export function start<T extends Record<string, () => void>, K extends keyof T>(tasks: T, key?: K) {
  tasks[key || "main"]();
}

declare function put<O extends object, K extends keyof O, V extends O[K]>(owner: O, key: K, value: V): void;
export function putLoosely<O extends object>(owner: O, key: any, value: unknown) {
  put(owner, key, value);
}

type Loose<T> = { [K in keyof T]: any };
export const fromAnyKey = <T extends object>(loose: Loose<any>): T => loose;
export const fromStrings = <T extends object>(loose: Record<string, any>): T => loose; // TS2322

type Phase = { phase: "idle"; busy: false } | { phase: "loading"; busy: true };
export function idle<T extends { phase: string }>(): T & Phase {
  return { phase: "idle", busy: false };
}

class Query<C> {
  where(test: (row: C) => boolean): Chain<C> { return this; }
  from(row: C): void {}
}
type Chain<C> = Omit<Query<C>, "from">;
export const erase = <C>(chain: Chain<C>): Chain<any> => chain;
export const retype = (chain: Chain<string>): Chain<number> => chain; // TS2322

export function emit<E extends Record<string, (text: string) => void>, K extends keyof E>(...all: Parameters<E[K]>) {
  all[0].length;
  all[0].size; // TS2339
}
