// Functions with properties, overloads, their own this, and arguments.
interface Counter { (): number; count: number; reset(): void }
function makeCounter(): Counter {
  const counter = (() => ++counter.count) as Counter;
  counter.count = 0;
  counter.reset = () => { counter.count = 0; };
  return counter;
}
const next = makeCounter();
next();
console.log(next(), next.count);
next.reset();
console.log(next());

interface Convert { (value: string): number; (value: number): string }
const convert = ((value: string | number) => (typeof value === "string" ? value.length : `#${value}`)) as Convert;
console.log(convert("four") + 1, convert(4).toUpperCase());

function describe(this: { name: string }, greeting: string): string { return `${greeting}, ${this.name}`; }
console.log(describe.call({ name: "Ann" }, "Hello"), describe.apply({ name: "Bo" }, ["Hi"]));

function howMany(..._: unknown[]): number { return arguments.length; }
console.log(howMany(1, "a", null));

function once<A extends unknown[], R>(run: (...args: A) => R): (...args: A) => R {
  let result: { value: R } | undefined;
  return (...args) => (result ??= { value: run(...args) }).value;
}
const add = once((a: number, b: number) => a + b);
console.log(add(1, 2), add(5, 5));

function report(level: "log" | "info", text: string): void {
  if (typeof console?.[level] === "function") console[level](text, 1);
}
report("info", "chosen");
