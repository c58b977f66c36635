function size(x: string | string[]) {
  return x.length === 0 ? "empty" : x.length === 1 ? "one" : "many";
}
console.log(size(""), size(["a"]), size("abc"), size([]));
type P = [number] | [number, number] | [number, number, number];
function show(p: P) {
  switch (p.length) {
    case 1:
      return `x=${p[0]}`;
    case 2:
      return `y=${p[1]}`;
    default:
      return `z=${p[2]}`;
  }
}
console.log(show([1]), show([1, 2]), show([1, 2, 3]));
function big(x: Set<number> | Map<string, number>) {
  return x.size === 1;
}
console.log(big(new Set([1])), big(new Map()));
type Cmd = ["move", number] | ["say", string] | ["stop"];
for (const c of [["move", 2], ["say", "hi"], ["stop"]] as Cmd[]) {
  if (c[0] === "move") console.log(c[1] + 1);
  else if (c[0] === "say") console.log(c[1].toUpperCase());
  else console.log(c.length);
}
class A {
  get kind() {
    return "a";
  }
}
class B {
  get kind() {
    return "b";
  }
}
function k(x: A | B) {
  return x.kind === "a";
}
console.log(k(new A()), k(new B()));
function e(x: Error | { message: string; code: number }) {
  return x.message === "m";
}
console.log(e(new Error("m")), e({ message: "m", code: 1 }), e(new Error("n")));
function outer() {
  function noop() {}
  function reset(o: { hard?: boolean } = {}) {
    console.log(o.hard);
  }
  noop();
  reset({ hard: true });
  reset();
  return { noop, reset };
}
outer().reset({ hard: false });
interface Opt {
  retries: number;
  name: string;
  debug: boolean;
}
const D: Opt = { retries: 3, name: "x", debug: false };
function merge(o: Partial<Opt>): Opt {
  return { ...D, ...o };
}
console.log(
  merge({ retries: undefined }),
  merge({ name: "y" }),
  merge({ name: undefined }).name,
  merge({ retries: undefined }).retries + 1,
);
type Color = "red" | "green";
function paint(c: Color) {
  switch (c) {
    case "red":
      return 1;
    case "green":
      return 2;
    default:
      throw new Error(`bad color ${c}`);
  }
}
for (const s of ["red", "blue"])
  try {
    console.log(paint(s as Color));
  } catch (err) {
    console.log((err as Error).message);
  }
type Level = "lo" | "hi";
function lv(l: Level) {
  if (l !== "lo" && l !== "hi") return "unknown " + l;
  return l;
}
console.log(lv("lo"), lv("mid" as Level), lv("x" as any));
const er = new Error("a");
er.message = "b: " + er.message;
console.log(er.message, typeof er.stack, String(er));
