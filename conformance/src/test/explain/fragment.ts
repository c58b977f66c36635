import { Money } from "./missing";
import type { Readable } from "node:stream";
type Cash = Money;
type Json = any;
export interface Order<T extends string = string> {
  price: Money; tip?: Money | null; cash: Cash; list: Money[]; raw: Json; node: HTMLElement | null; nope: Nowhere;
  tag: "order"; gone?: never; key: T; pair: [string, number?]; table: Record<"a" | "b", string | null>;
  "content-type"?: string; cb?(a: string | null): void; ping(): void; log(...all: (string | null)[]): void; get size(): number;
  self: this;
}
export interface Sub extends Base { name: string }
export interface Base { name: string | null; bytes: Uint8Array | null }
export type Shape = { kind: "c"; r?: number } | { kind: "s"; side: number | null };
export type Handler = (event: string | null, more?: number) => Promise<void>;
export type Nul<T> = { [K in keyof T]: T[K] | null };
export type Alias = Base;
export interface Flags { first: string; on?: true; list?: "only"[] }
export declare function ext(a?: string): string | null;
export function over(a: string): string;
export function over(a: string | null): string { return a ?? ""; }
export function bad(u: Base, x?: string | null) { return u.name.length + x!.length; }
export function ev(s: string | null): number { return eval(s!); }
export const arrow = async ({ name }: Base, ...rest: number[]) => name;
enum Colour { Red = "red" }
class A { constructor(public readonly id: string | null, private n = 1) {} static later: string; get v(): string | undefined { return undefined; } set v(x: string | undefined) {} cb = (z: string | null) => z; }
class B extends A { extra = 1 }
abstract class C { abstract p: string | null; abstract m(q?: string): void }
export function casts<T>(a: A, s: Shape, t: string, u: unknown, m: string | null) {
  let n!: number; let w!: string;
  function inner(i?: string) { w = i ?? ""; n = 1; return i; }
  inner();
  const o = { f(k: string | null) { return k; } };
  const z: string = null as any;
  return [(a as B).extra, (s as { kind: "c"; r?: number }).r, t as Colour, u as T, m as string, JSON.parse(t) as Base, t as any, n, w.length, null!, o.f(z), new B(null), { a: 1 } as const];
}
export const saved = JSON.parse("{}") as Flags;
export function kept(a: A) {
  if (a.id) {
    const b = a as B;
    return b.extra;
  }
  return 0;
}
