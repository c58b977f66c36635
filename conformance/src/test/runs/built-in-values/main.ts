const m = /(?<year>\d{4})-(x)?(\d\d)/d.exec("on 2024-05")!;
const span = m.indices?.[1];
console.log(span, m.indices![2], m.indices![3]![1] + 1, m.indices?.groups?.year, /a/.exec("a")!.indices);
for (const it of "ab".matchAll(/./dg)) { const [from, to] = it.indices![0]!; console.log(from, to); }
const upper = "".toUpperCase;
const has = ({} as object).hasOwnProperty;
const join = [0].join;
console.log(upper.call("abc"), has.call({ a: 1 }, "a"), join.call([1, 2], "+"), typeof upper);
try { upper(); } catch (error) { console.log((error as Error).name); }
type Boxed<T> = { [K in keyof T]: T[K][] };
function box<T extends unknown[]>(...items: T): Boxed<T> { return items.map((it) => [it]) as Boxed<T>; }
const [a, b] = box(1, "x");
console.log(a[0] + 1, b[0].toUpperCase());
class Day { #kind = "day"; constructor(readonly day: number) {} }
class Moment { #kind = "moment"; constructor(readonly day: number, readonly hour: number) {} }
interface AnyMoment { readonly day: number; readonly hour: number }
const showDay = (it: Day) => `day ${it.day}`;
function show(it: AnyMoment) {
  // @ts-expect-error A moment has all that is read of a day.
  return showDay(it) + " " + it.hour;
}
console.log(show(new Moment(1, 2)), showDay(new Day(3)));
export {};
