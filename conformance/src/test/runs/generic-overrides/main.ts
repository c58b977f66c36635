// Java lets no generic method override one without type parameters.
abstract class Base { abstract map(...args: any[]): any; abstract pick(it: any): any; }
class Box extends Base {
  constructor(readonly n: number) { super(); }
  map<R>(f: (n: number) => R, again?: boolean): R[] { const all: R[] = [f(this.n)]; return all; }
  pick<R>(it: R): R { return it; }
}
const b = new Box(2);
console.log(b.map((n) => n + 1), (b as Base).map((n: number) => `${n}`), b.pick("x").length);
