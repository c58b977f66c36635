// Symbols, and the disposal of resources.

interface Symbol {
  readonly description: string | undefined;
  readonly [Symbol.toStringTag]: string;
  toString(): string;
  valueOf(): symbol;
  [Symbol.toPrimitive](hint: string): symbol;
}
interface SymbolConstructor {
  readonly prototype: Symbol;
  (description?: string | number): symbol;
  for(key: string): symbol;
  keyFor(registered: symbol): string | undefined;
  readonly asyncDispose: unique symbol;
  readonly asyncIterator: unique symbol;
  readonly dispose: unique symbol;
  readonly hasInstance: unique symbol;
  readonly isConcatSpreadable: unique symbol;
  readonly iterator: unique symbol;
  readonly match: unique symbol;
  readonly matchAll: unique symbol;
  readonly metadata: unique symbol;
  readonly replace: unique symbol;
  readonly search: unique symbol;
  readonly species: unique symbol;
  readonly split: unique symbol;
  readonly toPrimitive: unique symbol;
  readonly toStringTag: unique symbol;
  readonly unscopables: unique symbol;
}
declare var Symbol: SymbolConstructor;

interface Disposable { [Symbol.dispose](): void }
interface AsyncDisposable { [Symbol.asyncDispose](): PromiseLike<void> }
interface DisposableStack {
  readonly disposed: boolean;
  readonly [Symbol.toStringTag]: string;
  adopt<Value>(value: Value, release: (value: Value) => void): Value;
  defer(release: () => void): void;
  dispose(): void;
  move(): DisposableStack;
  use<Resource extends Disposable | null | undefined>(resource: Resource): Resource;
  [Symbol.dispose](): void;
}
interface DisposableStackConstructor { readonly prototype: DisposableStack; new (): DisposableStack }
declare var DisposableStack: DisposableStackConstructor;
interface AsyncDisposableStack {
  readonly disposed: boolean;
  readonly [Symbol.toStringTag]: string;
  adopt<Value>(value: Value, release: (value: Value) => PromiseLike<void> | void): Value;
  defer(release: () => PromiseLike<void> | void): void;
  disposeAsync(): Promise<void>;
  move(): AsyncDisposableStack;
  use<Resource extends AsyncDisposable | Disposable | null | undefined>(resource: Resource): Resource;
  [Symbol.asyncDispose](): Promise<void>;
}
interface AsyncDisposableStackConstructor { readonly prototype: AsyncDisposableStack; new (): AsyncDisposableStack }
declare var AsyncDisposableStack: AsyncDisposableStackConstructor;
