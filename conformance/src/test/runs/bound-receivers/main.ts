interface User {
  name: string;
  visits: number;
}
function greet(this: User, greeting: string, mark = "!") {
  this.visits++;
  return `${greeting}, ${this.name}${mark}`;
}
const ada: User = { name: "Ada", visits: 0 };
console.log(greet.call(ada, "Hi"), greet.apply(ada, ["Yo", "?"]));
const bound = greet.bind(ada, "Hello");
console.log(bound(), bound("."), ada.visits);
function once<A extends unknown[], R>(fn: (...args: A) => R) {
  let done = false;
  let result: R;
  return function (this: unknown, ...args: A): R {
    if (!done) {
      done = true;
      result = fn.apply(this, args);
    }
    return result;
  };
}
const init = once((a: number, b: number) => {
  console.log("init");
  return a + b;
});
console.log(init(1, 2), init(3, 4));
const counter = {
  n: 0,
  inc: function () {
    return ++this.n;
  },
};
counter.inc();
console.log(counter.inc());
class Button {
  private clicks = 0;
  handler: () => number;
  constructor(
    private bus: Bus,
    readonly label: string,
  ) {
    bus.register(this);
    this.handler = this.click.bind(this);
    this.reset();
  }
  click() {
    return ++this.clicks;
  }
  reset(): this {
    this.clicks = 0;
    return this;
  }
}
class Bus {
  all: Button[] = [];
  register(b: Button) {
    this.all.push(b);
  }
}
const bus = new Bus();
const b = new Button(bus, "ok");
b.handler();
console.log(
  b.handler(),
  bus.all.map((x) => x.label),
  b.reset().click(),
);
const holder = { target: b };
const again = holder.target.click.bind(holder.target);
console.log(again());
class Money {
  constructor(private cents: number) {}
  valueOf() {
    return this.cents;
  }
  toString() {
    return `$${this.cents / 100}`;
  }
}
const m = new Money(250),
  n = new Money(100);
console.log(m > n, +m, Number(n), `${m}`, "" + m, Math.max(+m, +n));
