// Calls and accessors among the operands of operators and built-ins, where the order of evaluation shows.
function show(name: string, ...values: unknown[]): void {
  console.log(name, JSON.stringify(values));
}
class Box {
  constructor(public n: number) {}
  add(more: number): number { return this.n + more; }
}
interface Point { x: number; y: number }
const log: string[] = [];
function t<T>(tag: string, v: T): T { log.push(tag); return v; }
function flush(name: string, ...more: unknown[]) { show(name, log.splice(0), ...more); }
class Acc { private v = 1; get x(): number { log.push("get"); return this.v; } set x(n: number) { log.push("set"); this.v = n * 2; } }
class Reg { static all = [0, 0]; static at = 0; }
function e1() { const a = [[1, 2], [3, 4]]; const v = (t("a", a)[t("i", 1)][t("j", 0)] += t("v", 5)); flush("e1", v, a); }
function e2() { const o = new Acc(); const v = (t("o", o).x += t("v", 2)); flush("e2", v); }
function e3() { const o = new Acc(); const v = ++o.x; const w = o.x++; flush("e3", v, w); }
function e4() { const o = new Acc(); const v = (o.x = 4); const w = (o.x ||= 9); flush("e4", v, w); }
function e5() { const r: Record<string, number> = { a: 1 }; delete t("r", r)[t("k", "a")]; flush("e5", r); }
function e6() { const v = (Reg.all[Reg.at] = ++Reg.at); flush("e6", v, Reg.all); }
function e7() { const p: Point = { x: 0, y: 0 }; ({ x: t("p", p).y, y: t("q", p).x } = t("src", { x: 1, y: 2 })); flush("e7", p); }
function e8() { const a = [0, 0]; [t("a", a)[t("i", 0)], a[t("j", 1)] = t("d", 7)] = t("src", [5]); flush("e8", a); }
function e9() { const f = (a = t("a", 1), { b = t("b", 2) }: { b?: number } = t("o", {}), c = t("c", 3)) => a + b + c; flush("e9", f()); }
function e10() { const v = t("s", "a-b").split(t("sep", "-"), t("n", 1)); flush("e10", v); }
function e11() { const v = t("xs", [1, 2]).reduce(t("f", (a: number, b: number) => a + b), t("z", 0)); flush("e11", v); }
function e12() { const v = Array.from(t("xs", [1]), t("f", (n: number) => n + 1)); const w = new Array(t("n", 2)).fill(t("v", 0)); flush("e12", v, w); }
function e13() { const v = new Map([[t("k", 1), t("v", 2)], [t("k2", 3), t("v2", 4)]]); flush("e13", v.size); }
function e14() { const v = Object.assign(t("a", { x: 1 }), t("b", { x: 2 })); flush("e14", v); }
function e15() { const v = t("l", 1) > t("r", 2) || t<string>("l2", "a") === t("r2", "b") || 5 === t("r3", 5); flush("e15", v); }
function e16() { const v = JSON.stringify(t("v", [1]), null, t("n", 0)); flush("e16", v); }
function e17() { const e = new Error(t("m", "x"), { cause: t("c", 1) }); flush("e17", e.message); }
function e18() { const v = t("n", 1234.5).toFixed(t("d", 1)) + t("s", "x").padStart(t("w", 3), t("p", "-")); flush("e18", v); }
function e19() { const a: (number | undefined)[] = [undefined]; let i = 0; const v = (a[i++] ??= t("v", 3)); flush("e19", v, i, a); }
function e20() { for (let i = t("i", 0), n = t("n", 1); i < n; i += t("s", 1)) t("b", 0); flush("e20"); }
function e21() { const o: { a?: number; b: number; c: number } = { c: t("c", 1), b: t("b", 2), a: t("a", 3) }; flush("e21", o.a); }
function e22() { const v = { ...t("s", { x: 1, y: 2 }), x: t("x", 5), ...t("u", { z: 1 }) }; flush("e22", v); }
function e23() { let b = new Box(1); const v = { ...b, m: b.n++ }; flush("e23", v); }
function e24() { const tag = (s: TemplateStringsArray, ...v: number[]) => v.join(); let i = 0; flush("e24", tag`${i++}${t("h", i)}${i++}`); }
function e25() { let k = "a"; const r: Record<string, string[]> = {}; (r[k] ??= []).push((k = "b")); flush("e25", r); }
function e26() { const u = t<Box | Point>("u", new Box(1)); const v = t("k", "n") in t("o", u); flush("e26", v); }
function e27() { let x = 1; const v = [x, x++, x].concat(x, [x++, x]); flush("e27", v); }
function e28() { let s: string | undefined; const v = (s ?? "d") + (s = "e") + s.length; flush("e28", v); }
function e29() { const set = new Set([1]); const v = [...set, set.add(2).size, ...set]; flush("e29", v); }
function e30() { const r: Record<string, number> = { a: 1, b: 2 }; const { [t("k", "a")]: a, [t("l", "b")]: b = t("d", 0), ...rest } = t("r", r); flush("e30", a, b, rest); }
function e31() { let n = 1; const p: Point = { y: n, x: (n = 5) }; flush("e31", p.x, p.y); }
function e32() { const v = Math.max(t("a", 1), ...t("b", [2]), t("c", 3)) + t("s", "abc").indexOf(t("x", "b"), t("f", 0)); flush("e32", v); }
function e33() { const u = new Uint8Array([200, 255]); let i = 0; const v = (u[i++] += 100); flush("e33", v, ++u[i], u[i]--, u[i], i); }
function e34() { const o = { [t("k", "a")]: t("v", 1) }; let z = 0; ({ [t("l", "a")]: z } = o); flush("e34", o, z); }
e33(); e34(); e1(); e2(); e3(); e4(); e5(); e6(); e7(); e8(); e9(); e10(); e11(); e12(); e13(); e14(); e15(); e16(); e17(); e18(); e19(); e20(); e21(); e22(); e23(); e24(); e25(); e26(); e27(); e28(); e29(); e30(); e31(); e32();
