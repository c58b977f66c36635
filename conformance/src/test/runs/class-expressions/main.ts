interface Greeter { greet(name: string): string }

/** Counts upwards. */
export const Counter = class {
  static made = 0;
  count = 0;
  constructor(private readonly step: number) { Counter.made++; }
  next(): number { return (this.count += this.step); }
};
export type Counter = InstanceType<typeof Counter>;

const Stack = class Stack<T> {
  private items: T[] = [];
  push(item: T): Stack<T> { this.items.push(item); return this; }
  top(): T | undefined { return this.items.at(-1); }
};

const Fast = class extends Counter {
  constructor() { super(10); }
};

function twice(counter: Counter): number {
  counter.next();
  return counter.next();
}

// One object of a class that needs no name.
const polite: Greeter = new (class implements Greeter {
  greet(name: string) { return `Good day, ${name}`; }
})();

const withMark = (mark: string): Greeter =>
  new (class implements Greeter {
    greet(name: string) { return name + mark; }
  })();

function build(maker: new () => Greeter): string {
  return new maker().greet("Ada");
}

console.log(twice(new Counter(2)), twice(new Fast()), Counter.made, new Fast() instanceof Counter);
console.log(new Stack<string>().push("a").push("b").top(), new Counter(1).constructor.name);
console.log(polite.greet("Bo"), withMark("!").greet("Cy"), withMark("?").greet("Di"));
console.log(build(class { greet(name: string) { return `Hi ${name}`; } }));

const Chain = class Link {
  constructor(readonly next?: Link) {}
  longer(): Link { return new Link(this); }
};
const makers = new Map<new () => Counter, string>([[Fast, "fast"]]);
console.log(Chain.name, new Chain().longer(), polite, new (class extends Fast {})(), makers.get(Fast));
