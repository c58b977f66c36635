// The operands around an await or a yield, where the order of evaluation shows.
function show(name: string, ...values: unknown[]): void {
  console.log(name, JSON.stringify(values));
}
class Box {
  constructor(public n: number) {}
  add(more: number): number { return this.n + more; }
}
interface Point { x: number; y: number }
async function later<T>(work: () => T): Promise<T> { await null; return work(); }
async function w1() { const a = [0, 0]; let i = 0; a[i] = await later(() => ++i); show("w1", a); }
async function w2() { const a = [1, 1]; let i = 0; a[i] += await later(() => ++i); show("w2", a); }
async function w3() { let x = 1; x += await later(() => ++x); show("w3", x, x + (await later(() => ++x))); }
async function w4() { let b = new Box(1); show("w4", b.add(await later(() => (b = new Box(10)).n))); }
async function w5() { const a = [1]; show("w5", [...a, await later(() => a.push(2))]); }
async function w6() { const a = [1]; show("w6", `${a} ${await later(() => a.push(2))}`); }
async function w7() { const p: Point = { x: 1, y: 2 }; const q = { ...p, z: await later(() => ++p.x) }; show("w7", q.x, q.z); }
async function w8() { let i = 0; const r: Record<string, number> = { [`k${i}`]: await later(() => ++i) }; show("w8", r); }
async function w9() { const a = [0, 0]; let i = 0; a[i] ||= await later(() => ++i); show("w9", a); }
async function w10() { const a = [1, 1]; let i = 0; a[i++] += await later(() => 5); show("w10", a, i); }
async function w11() { let p: Point = { x: 1, y: 2 }; const first = p; p.x = await later(() => (p = { x: 5, y: 6 }).y); show("w11", first, p); }
async function w12() { let i = 0; const p = { a: i++, b: await later(() => i++), c: i++ }; show("w12", p); }
async function w13() { let f = (n: number) => n + 1; show("w13", f(await later(() => { f = (n) => -n; return 1; }))); }
async function w14() { const a = [1]; const f = (...xs: number[]) => xs; show("w14", f(...a, await later(() => a.push(2)))); }
async function w15() { let i = 0; const v = (i++, await later(() => i)); show("w15", v); }
async function w16() { let i = 0; const p = { i, j: await later(() => ++i) }; show("w16", p); }
async function w17() { let a = [1, 2]; show("w17", a[await later(() => { a = [7, 8]; return 1; })]); }
async function w18() { const o = { f: (n: number) => n + 1 }; show("w18", o.f(await later(() => { o.f = (n) => -n; return 1; }))); }
async function w19() { let i = 0; const a = [0, 0, 0]; [a[i], a[2]] = [await later(() => ++i), i]; show("w19", a); }
function* g1(): Generator<number, void, number> { let i = 1; const a = [0, 0, 0]; a[i++] = i + (yield i++); show("g1", a, i); }
async function main() { await w1(); await w2(); await w3(); await w4(); await w5(); await w6(); await w7(); await w8(); await w9(); await w10(); await w11(); await w12(); await w13(); await w14(); await w15(); await w16(); await w17(); await w18(); await w19(); const g = g1(); g.next(); g.next(10); }
main();
