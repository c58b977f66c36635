function parse(x: string): number;
function parse(x: string[]): number[];
function parse(x: string | string[]) {
  return Array.isArray(x) ? x.map((s) => parse(s)) : Number(x);
}
function range(n: number): number[];
function range(a: number, b: number, step?: number): number[];
function range(a: number, b?: number, step = 1) {
  if (b === undefined) [a, b] = [0, a];
  const o = [];
  for (let i = a; i < b; i += step) o.push(i);
  return o;
}
function req(url: string, cb: (r: string) => void): void;
function req(url: string, opts: { method: string }, cb: (r: string) => void): void;
function req(url: string, a: { method: string } | ((r: string) => void), b?: (r: string) => void) {
  const [o, cb] = typeof a === "function" ? [{ method: "GET" }, a] : [a, b!];
  cb(`${o.method} ${url}`);
}
class Vec {
  x: number;
  y: number;
  constructor();
  constructor(o: { x: number; y: number });
  constructor(x: number, y: number);
  constructor(a?: number | { x: number; y: number }, b?: number) {
    if (typeof a === "object") ({ x: this.x, y: this.y } = a);
    else {
      this.x = a ?? 0;
      this.y = b ?? 0;
    }
  }
  mul(k: number): Vec;
  mul(v: Vec): number;
  mul(a: number | Vec) {
    return a instanceof Vec ? this.x * a.x + this.y * a.y : new Vec(this.x * a, this.y * a);
  }
}
interface Fmt {
  (n: number): string;
  (s: string, pad: number): string;
}
console.log(parse("1") + 1, parse(["2"]).length, range(2), range(1, 6, 2));
req("/a", console.log);
req("/b", { method: "PUT" }, (r) => console.log(r));
console.log(new Vec(1, 2).mul(2).mul(new Vec({ x: 1, y: 1 })) + 1, new Vec());
namespace Temp {
  export const ZERO = 273.15;
  export function toK(c: number) {
    return c + ZERO;
  }
  export namespace Fmt {
    export const show = (c: number) => `${toK(c)}K`;
  }
  export enum Unit {
    C = "c",
  }
}
enum Color {
  Red,
  Green,
}
namespace Color {
  export function parse(s: string) {
    return s === "r" ? Color.Red : Color.Green;
  }
}
console.log(Temp.Fmt.show(1), Temp.Unit.C, Color[Color.parse("g")]);
