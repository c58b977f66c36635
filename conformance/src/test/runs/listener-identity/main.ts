const items = [1, 2, 3];
function f() {
  const item = items.find((item) => item > 1);
  const x = [1].map((x) => [x].map((x) => x + 1));
  return [item, x];
}
console.log(f());
type Listener = (value: number, old: number) => void;
class Store {
  private ls: Listener[] = [];
  private set = new Set<Listener>();
  on(l: Listener) {
    this.ls.push(l);
    this.set.add(l);
  }
  off(l: Listener) {
    this.ls = this.ls.filter((x) => x !== l);
    this.set.delete(l);
  }
  has(l: Listener) {
    return [this.ls.includes(l), this.ls.indexOf(l), this.set.has(l)];
  }
  fire() {
    this.ls.forEach((l) => l(1, 0));
    console.log(this.set.size);
  }
}
function named(v: number) {
  console.log("named", v);
}
const arrow = () => console.log("arrow");
function main() {
  const local = (v: number) => console.log("local", v);
  const s = new Store();
  s.on(named);
  s.on(arrow);
  s.on(local);
  s.on(local);
  s.fire();
  console.log(s.has(named), s.has(local));
  s.off(named);
  s.off(local);
  s.fire();
  s.off(arrow);
  s.fire();
  const same = named;
  console.log(same === named);
}
main();
function* nat() {
  try {
    for (let i = 0; ; i++) {
      console.log("make", i);
      yield i;
    }
  } finally {
    console.log("closed");
  }
}
const [a, b] = nat();
console.log(a, b);
const [c1, c2, ...cs] = "😀ab";
console.log(c1, c2, cs);
const [[k, v]] = new Map([["k", 1]]);
const [s1, s2 = 5] = new Set([4]);
console.log(k, v, s1, s2);
function at(o: unknown, k: string) {
  return (o as Record<string, unknown>)[k];
}
console.log(at([7], "0"), at({ q: 1 }, "q"), at([7], "length"));
