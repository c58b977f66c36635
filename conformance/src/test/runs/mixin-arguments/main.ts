type Ctor<T = {}> = new (...args: any[]) => T;
interface Options { prefix: string; upper?: boolean }
function Tagged<B extends Ctor>(Base: B, tag: string, weight = 1) {
  return class extends Base { tag = tag; weigh() { return weight * tag.length; } };
}
function Logging<B extends Ctor, V>(options: Options, fallback: V, Base: B) {
  return class extends Base {
    log(text: string) { return options.prefix + (options.upper ? text.toUpperCase() : text); }
    orElse(value: V | undefined): V { return value ?? fallback; }
  };
}
function Stamped<B extends Ctor>(Base: B) { return class extends Base { stamp = 42; }; }
class User { constructor(readonly name: string) {} }
class Box<T> { constructor(readonly item: T) {} get(): T { return this.item; } }
class Admin extends Tagged(User, "admin", 2) {}
const Guest = Logging({ prefix: "> ", upper: true }, 5 as number, Tagged(User, "guest"));
console.log(new Admin("a").tag, new Admin("a").weigh(), new Guest("g").weigh(), new Guest("g").log("hi"), new Guest("g").orElse(undefined));
const StampedBox = Stamped(Box);
class Words extends Stamped(Box<string>) { shout() { return this.get().toUpperCase(); } }
class Numbers extends Stamped(Box)<number> { next() { return this.get() + this.stamp; } }
console.log(new StampedBox([1]).get().length, new Words("w").shout(), new Numbers(1).next());
export {};
