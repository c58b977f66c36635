const name = "top";
const value = 1;
function a(name: string) {
  {
    const name = "inner";
    console.log(name);
  }
  return [name].map((name) => name + value);
}
function b(x: number) {
  for (const x of [1]) console.log(x);
  try {
    throw new Error("e");
  } catch (x) {
    console.log((x as Error).message);
  }
  return x;
}
function c() {
  let result = [1].map((result) => result * 2);
  result = result.filter((result) => result > 0);
  const { length } = result;
  return length;
}
function d(items: number[]) {
  for (const item of items.filter((item) => item > 1)) console.log(item);
  for (let i = 0, n = items.map((n, i) => n + i).length; i < n; i++) console.log(i);
}
class Main {
  constructor(
    public string: string,
    public List: number[] = [],
  ) {}
}
interface Optional {
  of: number;
}
const o: Optional = { of: 1 };
type Objects = { x?: number };
const os: Objects = {};
function final(int: number, double: number, native = "n") {
  const goto = int + double;
  const java = 1,
    dev = 2,
    p = 3;
  return goto + native + (os.x ?? java + dev + p);
}
function wait() {
  return 1;
}
function getClass() {
  return 2;
}
function hashCode(s: string) {
  return s.length;
}
function toString() {
  return "ts";
}
function main(args: string[]) {
  return args.length;
}
class Th {
  notify() {
    return 1;
  }
  equals(o: Th) {
    return o === this;
  }
  clone() {
    return new Th();
  }
  hashCode() {
    return "h";
  }
  getClass() {
    return "k";
  }
  wait(ms: number) {
    return ms;
  }
  finalize() {
    return 0;
  }
}
console.log(
  name,
  a("p"),
  b(2),
  c(),
  d([1, 2]),
  new Main("s"),
  o,
  final(1, 2),
  wait(),
  getClass(),
  hashCode("ab"),
  toString(),
  main(["a"]),
);
const t = new Th();
console.log(
  t.notify(),
  t.equals(t.clone()),
  t.hashCode(),
  t.getClass(),
  t.wait(3),
  t.finalize(),
  new Set([t, t.clone()]).size,
);
const $ = 1,
  _ = 2,
  __ = 3,
  _x = 4,
  x_ = 5,
  X = 6,
  x = 7;
console.log($, _, __, _x, x_, X, x);
function get_user() {
  return 1;
}
function getUser() {
  return 2;
}
console.log(get_user(), getUser());
class Acc {
  private _size = 0;
  get size() {
    return this._size;
  }
  set size(v) {
    this._size = v;
  }
  setSize(v: number) {
    this._size = v * 2;
  }
  static size = 9;
}
const ac = new Acc();
ac.size = 2;
ac.setSize(ac.size);
ac.size++;
console.log(ac.size, Acc.size, ac);
class P {
  name = "n";
  private _name = "hidden";
  setName(n: string) {
    this.name = n.trim();
    this._update();
    return this;
  }
  update() {
    return this._update() + 1;
  }
  protected _update() {
    return this._name.length;
  }
  getName() {
    return this.name;
  }
  static update() {
    return "s";
  }
}
class Q extends P {
  protected _update() {
    return 50;
  }
}
const pp = new Q();
pp.name = " raw ";
console.log(pp.name, pp.setName(" x ").getName(), pp.update(), P.update(), pp);
interface Named {
  name: string;
  setName(n: string): void;
}
function rename(n: Named) {
  n.name = " a ";
  console.log(n.name);
  n.setName(" b ");
  console.log(n.name);
}
const lit = {
  count: 0,
  setCount(n: number) {
    this.count = n * 2;
  },
};
lit.setCount(2);
lit.count++;
console.log(lit.count);
export {};
