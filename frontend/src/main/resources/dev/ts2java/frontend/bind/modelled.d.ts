// What a model sees in place of the language's declarations of these names. A type that extends
// one of them has these methods in Java, where the full signatures would be unreadable.

interface PromiseLike<Value> {
  then(settled: (value: Value) => unknown, failed?: (reason: any) => unknown): unknown;
}
interface Iterator<Item, Last = any, Sent = any> {
  next(sent?: Sent): { done?: false; value: Item } | { done: true; value: Last };
}
interface AsyncIterator<Item, Last = any, Sent = any> {
  next(sent?: Sent): Promise<{ done?: false; value: Item } | { done: true; value: Last }>;
}
interface Generator<Item = unknown, Last = any, Sent = any> extends IterableIterator<Item, Last, Sent> {
  throw(reason: any): unknown;
}
interface AsyncGenerator<Item = unknown, Last = any, Sent = any> extends AsyncIterableIterator<Item, Last, Sent> {
  throw(reason: any): unknown;
}
interface IterableIterator<Item, Last = any, Sent = any> extends Iterator<Item, Last, Sent>, Iterable<Item, Last, Sent> {}
interface AsyncIterableIterator<Item, Last = any, Sent = any> extends AsyncIterator<Item, Last, Sent>, AsyncIterable<Item, Last, Sent> {}
// The two results of `next` have no names here, so a last value would be inferred as an item.
interface IteratorObject<Item, Last = unknown, Sent = unknown> extends IterableIterator<Item, never, any> {}
interface Function {
  readonly name: string;
  readonly length: number;
  apply(self: any, all?: any): any;
  call(self: any, ...all: any[]): any;
  bind(self: any, ...first: any[]): any;
}
