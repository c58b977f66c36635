interface Entity {
  id: number;
}
interface User extends Entity {
  name: string;
  email?: string;
}
class Repo<T extends Entity> {
  protected items = new Map<number, T>();
  private seq = 0;
  create(data: Omit<T, "id">): T {
    const e = { ...data, id: ++this.seq } as T;
    this.items.set(e.id, e);
    return e;
  }
  update(id: number, patch: Partial<T>): T | undefined {
    const e = this.items.get(id);
    if (!e) return;
    const next = { ...e, ...patch };
    this.items.set(id, next);
    return next;
  }
  findBy<K extends keyof T>(key: K, value: T[K]): T[] {
    return [...this.items.values()].filter((e) => e[key] === value);
  }
  pluck<K extends keyof T>(key: K): T[K][] {
    return Array.from(this.items.values(), (e) => e[key]);
  }
}
class Users extends Repo<User> {
  byName(n: string) {
    return this.findBy("name", n)[0];
  }
}
const r = new Users();
r.create({ name: "a" });
const b = r.create({ name: "b", email: "e" });
console.log(
  r.update(1, { email: "x" })?.email,
  r.update(9, {}),
  r.byName("b") === b,
  r.pluck("name").map((n) => n.toUpperCase()),
  r.pluck("id").reduce((a, c) => a + c),
);
function memo<A extends string | number, R>(f: (a: A) => R) {
  const c = new Map<A, R>();
  return (a: A): R => {
    if (!c.has(a)) c.set(a, f(a));
    return c.get(a)!;
  };
}
const sq = memo((n: number) => {
  console.log("calc");
  return n * n;
});
console.log(sq(3) + sq(3));
function max<T>(xs: T[], by: (x: T) => number | string): T {
  return xs.reduce((a, b) => (by(b) > by(a) ? b : a));
}
console.log(
  max(["aa", "b"], (s) => s.length),
  max(["aa", "b"], (s) => s),
);
function longest<T extends { length: number }>(a: T, b: T) {
  return a.length >= b.length ? a : b;
}
console.log(longest("ab", "c").toUpperCase(), longest([1], [2, 3]));
class Maybe<T> {
  private constructor(private v: T | null) {}
  static of<T>(v: T | null | undefined) {
    return new Maybe<T>(v ?? null);
  }
  map<U>(f: (v: T) => U | null | undefined): Maybe<U> {
    return this.v === null ? Maybe.of<U>(null) : Maybe.of(f(this.v));
  }
  or(d: T) {
    return this.v ?? d;
  }
}
console.log(
  Maybe.of(b)
    .map((u) => u.email)
    .map((e) => e.length)
    .or(-1),
  Maybe.of<string>(undefined).or("d"),
);
const curry =
  <A, B, R>(f: (a: A, b: B) => R) =>
  (a: A) =>
  (b: B) =>
    f(a, b);
console.log(curry((a: number, s: string) => s.repeat(a))(2)("x"));
function partition<T>(xs: T[], p: (x: T) => boolean): [T[], T[]] {
  const r: [T[], T[]] = [[], []];
  for (const x of xs) r[p(x) ? 0 : 1].push(x);
  return r;
}
const [ev, od] = partition([1, 2, 3], (x) => x % 2 == 0);
console.log(ev, od);
type Tree<T> = { value: T; children?: Tree<T>[] };
const mapTree = <A, B>(t: Tree<A>, f: (a: A) => B): Tree<B> => ({
  value: f(t.value),
  ...(t.children && { children: t.children.map((c) => mapTree(c, f)) }),
});
console.log(JSON.stringify(mapTree({ value: 1, children: [{ value: 2 }] }, String)));
interface Note {
  id: number;
  at: Date;
  text: string;
}
const notes = new Repo<Note>();
console.log(notes.create({ at: new Date(0), text: "t" }).at.getTime(), notes.pluck("text"));
async function run(f: () => any) {
  const v = await f();
  return v;
}
run(() => 1).then((v) => console.log(v));
run(async () => "later").then((v) => console.log(v));
