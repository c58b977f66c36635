// Patterns, literals, spreads, arguments and templates, where the order of evaluation shows.
function show(name: string, ...values: unknown[]): void {
  console.log(name, JSON.stringify(values));
}
class Box {
  constructor(public n: number) {}
  add(more: number): number { return this.n + more; }
}
interface Point { x: number; y: number }
function d1() { const a = [0, 0, 0]; let i = 0; [a[i], i] = [++i, 2]; show("d1", a, i); }
function d2() { const a = [0, 0, 0]; let i = 0; [i, a[i]] = [1, 2]; show("d2", a, i); }
function d3() { const t = [1, 2]; const [x = 0, y = t.push(5)] = t; show("d3", x, y); }
function d4() { const t = [1, 2]; [t[1], t[0]] = t; show("d4", t); }
function d5() { const r: Record<string, number> = { a: 1, b: 2 }; let k = "a"; const { [k]: v, z = (k = "b").length, ...rest } = r; show("d5", v, z, rest); }
function d6() { let a = 1, b = 2; [a, b] = [b, a + b]; ({ x: a, y: b } = { x: b, y: a }); show("d6", a, b); }
function d7() { const a = [0, 0]; let i = 0; const src: number[] = []; [a[i] = ++i + 4] = src; show("d7", a); }
function k1() { let i = 0; const r: Record<string, number> = { [`k${i++}`]: i++, [`k${i}`]: i++ }; show("k1", r); }
function k2() { let i = 0; const p: Point = { y: i++, x: i++ }; show("k2", p.x, p.y); }
function k3() { const p: Point = { x: 1, y: 2 }; const q = { ...p, z: p.x++ }; show("k3", q.x, q.y, q.z); }
function k4() { const p: Point = { x: 1, y: 2 }; const bump = () => ++p.y; const q: Point = { ...p, x: bump() }; show("k4", q, p); }
function k5() { const r: Record<string, number> = { a: 1 }; const q: Record<string, number> = { ...r, b: r.a++ }; show("k5", q); }
function k6() { const p: Point = { x: 1, y: 2 }; const other = () => { p.x = 9; return { z: 1 }; }; const q = { ...p, ...other() }; show("k6", q.x, q.z); }
class Counter { n = 0; get next(): number { return ++this.n; } }
function k7() { const c = new Counter(); const p: Point = { y: c.next, x: c.next }; show("k7", p.x, p.y); }
function k8() { let i = 0; const o: Partial<Point> = { x: 1, y: 2 }; const p = { x: i++, ...o }; show("k8", p.x, i); }
function p1() { const a = [1]; const b = [...a, a.push(2), ...a]; show("p1", b); }
function p2() { const a = [1]; const f = (...xs: number[]) => xs; show("p2", f(...a, a.push(2), ...a), Math.max(...a, a.push(9))); }
function p3() { const t: [number, number] = [1, 2]; const f = (a: number, b: number, c: number) => [a, b, c]; show("p3", f(...t, t[0]++)); }
function c1() { let b = new Box(1); show("c1", b.add((b = new Box(10)).n)); }
function c2() { let f = (n: number) => n + 1; show("c2", f(((f = (n) => n + 100), 1))); }
function c3() { let i = 0; const f = (a: number, b: number, c: number) => [a, b, c]; show("c3", f(i, (i++, i), i++), i); }
function c4() { let a = [1, 2]; const first = a; a.push((a = [9]).length); show("c4", first, a); }
function c5() { let s = "abc"; show("c5", s.slice((s = "x").length), s.concat((s = "y"), s), s.replace((s = "y"), "z")); }
function c6() { let i = 0; const m = new Map<number, number>(); m.set(i, ++i); m.set(i++, i); show("c6", [...m]); }
function c7() { let r: Record<string, number> = { a: 1 }; show("c7", "a" in (r = { b: 1 }), Object.prototype.hasOwnProperty.call(r, ((r = { c: 1 }), "b"))); }
function c8() { let k = "a"; const get = (): Record<string, number> => { k = "b"; return { a: 1 }; }; show("c8", k in get()); }
function c9() { let i = 0; const xs = [1, 2, 3]; show("c9", xs.reduce((s, v) => s + v + i, i++), i); }
function c10() { let i = 0; const f = (a: number) => a; const g: (a: number, b: number) => number = f; show("c10", g(i++, i++), i); }
function c11() { let s = "b"; const loc = () => { s = "a"; return "b"; }; show("c11", s.localeCompare(loc(), "en")); }
function c12() { let a = [1, 2]; show("c12", a[(a = [7, 8, 9]).length - 2]); }
function c13() { let p: Point = { x: 1, y: 2 }; const key = (): "x" | "y" => { p = { x: 5, y: 6 }; return "y"; }; show("c13", p[key()]); }
function c14() { let x: number | undefined = 1 as number | undefined; const f = () => { x = 2; return 1; }; show("c14", x === f(), x); }
function c15() { let b: Box | undefined = new Box(1) as Box | undefined; const f = () => { b = undefined; return 1; }; show("c15", b?.add(f())); }
function c16() { let u: string | number[] = "abc" as string | number[]; const f = () => { u = [1]; return 1; }; show("c16", u.slice(f())); }
function c17() { let a = [1, 2, 3]; show("c17", a.map((v, i, all) => { a = []; return all.length + v; })); }
function t1() { const a = [1]; let i = 0; show("t1", `${a} ${a.push(2)} ${a} ${i} ${i++} ${i}`); }
function t2() { const a = [1]; show("t2", a + "" + a.push(2), "" + a + a.push(3)); }
function t3() { let i = 1; show("t3", i + (i = 5) * i, i < (i = 9), i ** (i = 2), i - (i++, i)); }
function t4() { let s = ""; const f = () => { s += "!"; return "x"; }; for (let i = 0; i < 2; i++) { s += f(); } show("t4", s); }
d1(); d2(); d3(); d4(); d5(); d6(); d7(); k1(); k2(); k3(); k4(); k5(); k6(); k7(); k8(); p1(); p2(); p3(); c1(); c2(); c3(); c4(); c5(); c6(); c7(); c8(); c9(); c10(); c11(); c12(); c13(); c14(); c15(); c16(); c17(); t1(); t2(); t3(); t4();
