// Promises.

interface PromiseLike<out Value> {
  then<Next = Value, Saved = never>(settled?: ((value: Value) => Next | PromiseLike<Next>) | null | undefined, failed?: ((reason: any) => Saved | PromiseLike<Saved>) | null | undefined): PromiseLike<Next | Saved>;
}
interface Promise<out Value> extends PromiseLike<Value> {
  readonly [Symbol.toStringTag]: string;
  then<Next = Value, Saved = never>(settled?: ((value: Value) => Next | PromiseLike<Next>) | null | undefined, failed?: ((reason: any) => Saved | PromiseLike<Saved>) | null | undefined): Promise<Next | Saved>;
  catch<Saved = never>(failed?: ((reason: any) => Saved | PromiseLike<Saved>) | null | undefined): Promise<Value | Saved>;
  finally(ended?: (() => void) | null | undefined): Promise<Value>;
}
interface PromiseFulfilledResult<Value> { status: "fulfilled"; value: Value }
interface PromiseRejectedResult { status: "rejected"; reason: any }
type PromiseSettledResult<Value> = PromiseFulfilledResult<Value> | PromiseRejectedResult;
interface PromiseWithResolvers<Value> { promise: Promise<Value>; resolve: (value: Value | PromiseLike<Value>) => void; reject: (reason?: any) => void }
type PromiseConstructorLike = new <Value>(start: (resolve: (value: Value | PromiseLike<Value>) => void, reject: (reason?: any) => void) => void) => PromiseLike<Value>;

// The [] in a constraint has an array literal read as a tuple.
interface PromiseConstructor {
  readonly prototype: Promise<any>;
  readonly [Symbol.species]: PromiseConstructor;
  new <Value>(start: (resolve: (value: Value | PromiseLike<Value>) => void, reject: (reason?: any) => void) => void): Promise<Value>;
  all<Each extends readonly unknown[] | []>(each: Each): Promise<{ -readonly [At in keyof Each]: Awaited<Each[At]> }>;
  all<Value>(each: Iterable<Value | PromiseLike<Value>>): Promise<Awaited<Value>[]>;
  allSettled<Each extends readonly unknown[] | []>(each: Each): Promise<{ -readonly [At in keyof Each]: PromiseSettledResult<Awaited<Each[At]>> }>;
  allSettled<Value>(each: Iterable<Value | PromiseLike<Value>>): Promise<PromiseSettledResult<Awaited<Value>>[]>;
  any<Each extends readonly unknown[] | []>(each: Each): Promise<Awaited<Each[number]>>;
  any<Value>(each: Iterable<Value | PromiseLike<Value>>): Promise<Awaited<Value>>;
  race<Each extends readonly unknown[] | []>(each: Each): Promise<Awaited<Each[number]>>;
  race<Value>(each: Iterable<Value | PromiseLike<Value>>): Promise<Awaited<Value>>;
  reject<Value = never>(reason?: any): Promise<Value>;
  resolve(): Promise<void>;
  resolve<Value>(value: Value): Promise<Awaited<Value>>;
  resolve<Value>(value: Value | PromiseLike<Value>): Promise<Awaited<Value>>;
  try<Value, All extends unknown[]>(task: (...all: All) => Value | PromiseLike<Value>, ...all: All): Promise<Awaited<Value>>;
  withResolvers<Value>(): PromiseWithResolvers<Value>;
}
declare var Promise: PromiseConstructor;
