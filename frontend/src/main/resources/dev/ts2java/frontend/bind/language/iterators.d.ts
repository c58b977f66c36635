// Iterators and generators. Here and in the other containers, `out` spares measuring the variance.

interface IteratorYieldResult<Item> { done?: false; value: Item }
interface IteratorReturnResult<Last> { done: true; value: Last }
type IteratorResult<Item, Last = any> = IteratorYieldResult<Item> | IteratorReturnResult<Last>;
type BuiltinIteratorReturn = undefined;

interface Iterator<out Item, out Last = any, Sent = any> {
  next(...sent: [] | [Sent]): IteratorResult<Item, Last>;
  return?(last?: Last): IteratorResult<Item, Last>;
  throw?(reason?: any): IteratorResult<Item, Last>;
}
interface Iterable<out Item, out Last = any, Sent = any> { [Symbol.iterator](): Iterator<Item, Last, Sent> }
interface IterableIterator<out Item, out Last = any, Sent = any> extends Iterator<Item, Last, Sent>, Iterable<Item, Last, Sent> { [Symbol.iterator](): IterableIterator<Item, Last, Sent> }
interface IteratorObject<out Item, out Last = unknown, Sent = unknown> extends IterableIterator<Item, Last, Sent>, Disposable {
  readonly [Symbol.toStringTag]: string;
  drop(count: number): IteratorObject<Item, undefined, unknown>;
  every(test: (item: Item, position: number) => unknown): boolean;
  filter<Kept extends Item>(test: (item: Item, position: number) => item is Kept): IteratorObject<Kept, undefined, unknown>;
  filter(test: (item: Item, position: number) => unknown): IteratorObject<Item, undefined, unknown>;
  find<Kept extends Item>(test: (item: Item, position: number) => item is Kept): Kept | undefined;
  find(test: (item: Item, position: number) => unknown): Item | undefined;
  flatMap<Mapped>(change: (item: Item, position: number) => __Base.Steps<Mapped>): IteratorObject<Mapped, undefined, unknown>;
  forEach(visit: (item: Item, position: number) => void): void;
  map<Mapped>(change: (item: Item, position: number) => Mapped): IteratorObject<Mapped, undefined, unknown>;
  reduce(add: (sum: Item, item: Item, position: number) => Item): Item;
  reduce(add: (sum: Item, item: Item, position: number) => Item, start: Item): Item;
  reduce<Sum>(add: (sum: Sum, item: Item, position: number) => Sum, start: Sum): Sum;
  some(test: (item: Item, position: number) => unknown): boolean;
  take(count: number): IteratorObject<Item, undefined, unknown>;
  toArray(): Item[];
  [Symbol.iterator](): IteratorObject<Item, Last, Sent>;
}
declare var Iterator: __Base.IteratorClass & (abstract new <Item, Last = undefined, Sent = unknown>() => IteratorObject<Item, Last, Sent>);
interface ArrayIterator<out Item> extends IteratorObject<Item, undefined, unknown> { [Symbol.iterator](): ArrayIterator<Item> }
interface MapIterator<out Item> extends IteratorObject<Item, undefined, unknown> { [Symbol.iterator](): MapIterator<Item> }
interface RegExpStringIterator<out Item> extends IteratorObject<Item, undefined, unknown> { [Symbol.iterator](): RegExpStringIterator<Item> }
interface SetIterator<out Item> extends IteratorObject<Item, undefined, unknown> { [Symbol.iterator](): SetIterator<Item> }
interface StringIterator<out Item> extends IteratorObject<Item, undefined, unknown> { [Symbol.iterator](): StringIterator<Item> }
interface Generator<out Item = unknown, out Last = any, Sent = any> extends IteratorObject<Item, Last, Sent> {
  return(last: Last): IteratorResult<Item, Last>;
  throw(reason: any): IteratorResult<Item, Last>;
  [Symbol.iterator](): Generator<Item, Last, Sent>;
}
interface GeneratorFunction extends __Base.Maker<Generator> { readonly [Symbol.toStringTag]: string }
interface GeneratorFunctionConstructor extends __Base.Maker<GeneratorFunction> {}

interface AsyncIterator<out Item, out Last = any, Sent = any> {
  next(...sent: [] | [Sent]): Promise<IteratorResult<Item, Last>>;
  return?(last?: Last | PromiseLike<Last>): Promise<IteratorResult<Item, Last>>;
  throw?(reason?: any): Promise<IteratorResult<Item, Last>>;
}
interface AsyncIterable<out Item, out Last = any, Sent = any> { [Symbol.asyncIterator](): AsyncIterator<Item, Last, Sent> }
interface AsyncIterableIterator<out Item, out Last = any, Sent = any> extends AsyncIterator<Item, Last, Sent>, AsyncIterable<Item, Last, Sent> { [Symbol.asyncIterator](): AsyncIterableIterator<Item, Last, Sent> }
interface AsyncIteratorObject<out Item, out Last = unknown, Sent = unknown> extends AsyncIterableIterator<Item, Last, Sent>, AsyncDisposable { [Symbol.asyncIterator](): AsyncIteratorObject<Item, Last, Sent> }
interface AsyncGenerator<out Item = unknown, out Last = any, Sent = any> extends AsyncIteratorObject<Item, Last, Sent> {
  return(last: Last | PromiseLike<Last>): Promise<IteratorResult<Item, Last>>;
  throw(reason: any): Promise<IteratorResult<Item, Last>>;
  [Symbol.asyncIterator](): AsyncGenerator<Item, Last, Sent>;
}
interface AsyncGeneratorFunction extends __Base.Maker<AsyncGenerator> {}
interface AsyncGeneratorFunctionConstructor extends __Base.Maker<AsyncGeneratorFunction> {}

declare namespace __Base {
  type Steps<Item> = Iterator<Item, unknown, undefined> | Iterable<Item, unknown, undefined>;
  interface IteratorClass { readonly prototype: IteratorObject<any, any, any>; from<Item>(source: Steps<Item>): IteratorObject<Item, undefined, unknown> }
  interface Maker<Made> { readonly length: number; readonly name: string; readonly prototype: Made; new (...all: any[]): Made; (...all: any[]): Made }
}
