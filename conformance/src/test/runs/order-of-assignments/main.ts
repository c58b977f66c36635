// Assignments, and the subject and the labels of a switch, where the order of evaluation shows.
function show(name: string, ...values: unknown[]): void {
  console.log(name, JSON.stringify(values));
}
class Box {
  constructor(public n: number) {}
  add(more: number): number { return this.n + more; }
}
interface Point { x: number; y: number }
function a1() { const a = ["a", "b", "c"]; let i = 0; const v = (a[i] = String(++i)); show("a1", v, a, i); }
function a2() { const a = [1, 2, 3]; let i = 0; a[i] += ++i; show("a2", a, i); }
function a3() { const a = [1, 2, 3]; let i = 0; a[i] = i++ + 10; a[i++] = i; show("a3", a, i); }
function a4() { const a = [0, 0, 0]; let i = 0; a[i] ||= ++i + 5; show("a4", a, i); }
function a5() { let b = new Box(1); const first = b; b.n = (b = new Box(5)).n; show("a5", first.n, b.n); }
function a6() { let b = new Box(1); const first = b; b.n += (b = new Box(5)).n; show("a6", first.n, b.n); }
function a7() { let p: Point = { x: 1, y: 2 }; const first = p; const move = () => { p = { x: 7, y: 8 }; return 3; }; p.x += move(); show("a7", first, p); }
function a8() { let p: Point = { x: 1, y: 2 }; const first = p; const move = () => { p = { x: 7, y: 8 }; return 3; }; const v = (p.x = move()); show("a8", v, first, p); }
function a9() { const r: Record<string, number> = {}; let k = "a"; r[k] ??= (k = "bb").length; show("a9", r); }
function a10() { const s = { at: 0, xs: [1, 2, 3] }; const next = () => ++s.at; s.xs[s.at] += next(); show("a10", s); }
function a11() { let a = [1, 2]; const first = a; a[(a = [7, 8]).length - 1] += 1; show("a11", first, a); }
function a12() { let a = [1, 2]; const first = a; a[(a = [7, 8]).length - 1]++; show("a12", first, a); }
function a13() { const p: Point = { x: 1, y: 2 }; let k: "x" | "y" = "x"; const flip = () => { k = "y"; return 9; }; p[k] = flip(); show("a13", p); }
function a14() { let x = 1; x += x++ + ++x; x *= (x = 2); show("a14", x); }
function a15() { let s = "a"; for (let i = 0; i < 2; i++) { s += String(i); } let t = "x"; t += (t = "y"); show("a15", s, t); }
function a16() { const o = { a: { n: 1 }, b: { n: 2 } }; const first = o.a; o.a.n += (o.a = o.b).n; show("a16", first, o); }
function a17() { const a = [5, 6, 7]; let i = 0; const v = a[i++]++ + a[i]; show("a17", v, a, i); }
function a18() { const a = [1, 1, 1]; a[a[0]] = a[0]++; const v = (a[a[0]] += a[0]--); show("a18", v, a); }
function a19() { let n: { next: any } = { next: null }; const head = n; n.next = n = { next: null }; show("a19", head, n); }
function a20() { const a = [0, 0, 0]; let i = 0; a[i] = a[++i] = 4; show("a20", a); }
function a21() { const a = [1, 2, 3]; let i = 0; const v = (a[i] &&= ++i + 7); show("a21", v, a); }
function a22() { let p: any = { x: 1 }; const first = p; p.x += (p = { x: 5 }).x; show("a22", first, p); }
function a23() { const a = new Int32Array(3); let i = 0; a[i] += ++i; show("a23", Array.from(a)); }
function a24() { const a = [1, 2, 3]; a[a.length - 1] += a.push(4); show("a24", a); }
let cursor = 0;
function advance(): number { return ++cursor; }
function a25() { const a = [1, 2, 3]; a[cursor] += advance(); const v = (a[cursor] = advance()); show("a25", v, a); }
class Stack { items = [0, 0, 0]; top = 0; bump(): number { return ++this.top; } go(): void { this.items[this.top] += this.bump(); } }
function a26() { const s = new Stack(); s.go(); show("a26", s.items); }
function s1() { let x = 1; switch (x) { case ++x: show("s1", "a"); break; case 2: show("s1", "b"); break; default: show("s1", "c"); } }
function s2() { let n = 0; const f = () => ++n; switch (5) { case f(): default: case f(): show("s2", n); } }
function s3() { const log: number[] = []; const f = (v: number) => { log.push(v); return v; }; for (const v of [1, 2, 3]) { switch (v) { case f(1): default: log.push(-1); break; case f(2): log.push(-2); break; case f(1): log.push(-3); } } show("s3", log); }
function s4() { const o = { k: 1 }; const f = () => ++o.k; switch (o.k) { case f(): show("s4", "a"); break; case 1: show("s4", "b"); break; default: show("s4", "c"); } }
class Counter { n = 0; get next(): number { return ++this.n; } }
function s5() { const c = new Counter(); switch (c.next) { case 0: case 2: show("s5", "a"); break; case 1: show("s5", "b"); break; default: show("s5", "c"); } }
function s6() { for (const v of [1, 2]) { switch (v) { case 1: default: show("s6", "d"); break; case v: show("s6", "v"); } } }
function s7() { let n = 0; const f = () => ++n; switch (f()) { } switch (1) { case f(): } show("s7", n); }
a1(); a2(); a3(); a4(); a5(); a6(); a7(); a8(); a9(); a10(); a11(); a12(); a13(); a14(); a15(); a16(); a17(); a18(); a19(); a20(); a21(); a22(); a23(); a24(); a25(); a26(); s1(); s2(); s3(); s4(); s5(); s6(); s7();
