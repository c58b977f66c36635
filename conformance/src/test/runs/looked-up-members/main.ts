interface Day { readonly day: number; copy(): Day }
interface Moment { readonly day: number; readonly hour: number; copy(): Moment }
const parsed = (fields: object): any => ({ ...fields, copy: () => parsed(fields) });
function show(value: any): string {
  const when: Day | Moment = value;
  return "hour" in when ? `${when.day} at ${when.hour}` : `${when.day}`;
}
console.log(show(parsed({ day: 1 })), show(parsed({ day: 2, hour: 3 })));

function remember<T>(owner: object, key: string, value: T): T {
  Object.defineProperty(owner, key, { value });
  return value;
}
class Report { get title(): string { return remember(this, "title", "Sales"); } }
const report = new Report();
console.log(report.title, report.title);

const greet = function (this: Greeter, word: string) { return `${word}, ${this.name}`; };
class Greeter { name = "Ann"; greet = greet; hello() { return this.greet("Hello"); } }
console.log(new Greeter().hello());

const isIterable = (value: unknown) => typeof (value as Record<string | symbol, unknown>)[Symbol.iterator] === "function";
console.log([new Set([1]), [1], {}, 3].map(isIterable));

class Same { #echo<T>(value: T) { return value; } both() { const echo = this.#echo; return [echo("s"), echo(1)]; } }
console.log(new Same().both());

class Stack<T> extends Array<T> {}
const stack = new Stack<number>();
stack.push(1);
const wider: (number | string)[] = stack;
console.log(wider.map(String) instanceof Stack, wider.slice() instanceof Stack);
debugger;

function counted<Args extends unknown[], Result>(inner: (...args: Args) => Result) {
  const wrapper = function (): Result { return inner.apply(null, arguments as unknown as Args); };
  return wrapper as unknown as { (...args: Args): Result; calls?: number };
}
console.log(counted((a: number, b: number) => a + b)(2, 3));

const entries = new Map<string, { uses: number }>();
function use(key: string): number {
  let entry = entries.get(key)!;
  if (!entry) entries.set(key, (entry = { uses: 0 }));
  return ++entry.uses;
}
console.log(use("a"), use("a"));
export {};
