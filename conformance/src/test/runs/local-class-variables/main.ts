function counting(start: number) {
  let total = start;
  let label: string | undefined;
  class Counter {
    add(n: number) { total += n; total++; return { total }; }
    show() { return `${label === undefined ? "none" : label.toUpperCase()} ${total} ${twice(limit)}`; }
  }
  const limit = 7;
  function twice(n: number) { return n * 2; }
  const counter = new Counter();
  console.log(counter.show(), counter.add(2));
  label = "sum";
  total *= 10;
  console.log(counter.show(), total);
  start = 5;
  class Late { value() { return start; } }
  const late = new Late();
  start = 6;
  return late.value();
}
console.log(counting(1));
class Shapes {
  static Point = class { constructor(readonly x: number) {} twice() { return this.x * 2; } };
  unit = 3;
  Line = class { constructor(readonly length: number) {} };
  helper = new (class { hello() { return "hi"; } })();
}
const shapes = new Shapes();
console.log(new Shapes.Point(4).twice(), new shapes.Line(2).length, shapes.helper.hello(), shapes.Line === new Shapes().Line);
const kinds = [1, 2].map((n) => class { static size = n * 2; value = n; });
console.log(kinds.map((it) => it.size), new kinds[1]().value);

for (let i = 0; i < 4; i++) {
  class Step { skip() { return i++; } }
  console.log(new Step().skip());
}
export {};
