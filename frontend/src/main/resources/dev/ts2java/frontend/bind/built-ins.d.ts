// What every program can name. The utility types are ordinary declarations: the evaluator knows
// none of them by name. The interfaces hold as much as tells them apart in a conditional type.

type PropertyKey = string | number | symbol;

type Partial<Source> = { [Key in keyof Source]?: Source[Key] };
type Required<Source> = { [Key in keyof Source]-?: Source[Key] };
type Readonly<Source> = { readonly [Key in keyof Source]: Source[Key] };
type Pick<Source, Kept extends keyof Source> = { [Key in Kept]: Source[Key] };
type Omit<Source, Dropped extends PropertyKey> = Pick<Source, Exclude<keyof Source, Dropped>>;
type Record<Keys extends PropertyKey, Value> = { [Key in Keys]: Value };
type Exclude<Members, Dropped> = Members extends Dropped ? never : Members;
type Extract<Members, Kept> = Members extends Kept ? Members : never;
type NonNullable<Source> = Source & {};

type Parameters<Callee> = Callee extends (...all: infer All) => any ? All : never;
type ReturnType<Callee> = Callee extends (...all: any) => infer Result ? Result : any;
type ConstructorParameters<Class> = Class extends abstract new (...all: infer All) => any ? All : never;
type InstanceType<Class> = Class extends abstract new (...all: any) => infer Made ? Made : any;
type ThisParameterType<Callee> = Callee extends (this: infer Self, ...all: never) => any ? Self : unknown;
type OmitThisParameter<Callee> = Callee extends (...all: infer All) => infer Result ? (...all: All) => Result : Callee;
type Awaited<Value> = Value extends PromiseLike<infer Inner> ? Awaited<Inner> : Value;
type NoInfer<Source> = Source;
type ArrayBufferLike = ArrayBuffer | SharedArrayBuffer;
type WeakKey = object | symbol;

type Uppercase<Text extends string> = intrinsic;
type Lowercase<Text extends string> = intrinsic;
type Capitalize<Text extends string> = intrinsic;
type Uncapitalize<Text extends string> = intrinsic;

interface ThisType<Self> {}
interface Object {}

interface String extends Iterable<string> {
  readonly length: number;
  readonly [position: number]: string;
  charAt(position: number): string;
}

interface Number {
  toFixed(digits?: number): string;
}

interface Boolean {
  valueOf(): boolean;
}

interface BigInt {
  readonly [Symbol.toStringTag]: "BigInt";
}

interface Symbol {
  readonly description: string | undefined;
}

declare const Symbol: {
  readonly iterator: unique symbol;
  readonly asyncIterator: unique symbol;
  readonly toStringTag: unique symbol;
};

interface Function {
  readonly name: string;
  readonly length: number;
  apply(self: any, all?: any): any;
  call(self: any, ...all: any[]): any;
  bind(self: any, ...first: any[]): any;
}

interface Iterator<Item, Last = any, Sent = any> {
  next(sent?: Sent): { done?: false; value: Item } | { done: true; value: Last };
}

interface Iterable<Item, Last = any, Sent = any> {
  [Symbol.iterator](): Iterator<Item, Last, Sent>;
}

interface ArrayLike<Item> {
  readonly length: number;
  readonly [position: number]: Item;
}

interface ReadonlyArray<Item> extends ArrayLike<Item>, Iterable<Item> {
  at(position: number): Item | undefined;
  concat(...more: Item[][]): Item[];
  every(test: (item: Item, position: number) => unknown): boolean;
  filter(test: (item: Item, position: number) => unknown): Item[];
  find(test: (item: Item, position: number) => unknown): Item | undefined;
  forEach(visit: (item: Item, position: number) => void): void;
  includes(item: Item, from?: number): boolean;
  indexOf(item: Item, from?: number): number;
  join(separator?: string): string;
  map<Mapped>(change: (item: Item, position: number) => Mapped): Mapped[];
  slice(from?: number, to?: number): Item[];
  some(test: (item: Item, position: number) => unknown): boolean;
}

interface Array<Item> extends ReadonlyArray<Item> {
  length: number;
  [position: number]: Item;
  pop(): Item | undefined;
  push(...items: Item[]): number;
  reverse(): Item[];
  shift(): Item | undefined;
  sort(order?: (left: Item, right: Item) => number): Item[];
  splice(from: number, count?: number, ...items: Item[]): Item[];
  unshift(...items: Item[]): number;
}

interface ReadonlySet<Item> extends Iterable<Item> {
  readonly size: number;
  has(item: Item): boolean;
  forEach(visit: (item: Item, again: Item) => void): void;
}

interface Set<Item> extends ReadonlySet<Item> {
  add(item: Item): Set<Item>;
  delete(item: Item): boolean;
  clear(): void;
}

interface ReadonlyMap<Key, Value> extends Iterable<[Key, Value]> {
  readonly size: number;
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  forEach(visit: (value: Value, key: Key) => void): void;
}

interface Map<Key, Value> extends ReadonlyMap<Key, Value> {
  set(key: Key, value: Value): Map<Key, Value>;
  delete(key: Key): boolean;
  clear(): void;
}

interface WeakSet<Item extends WeakKey> {
  readonly [Symbol.toStringTag]: "WeakSet";
  has(item: Item): boolean;
}

interface WeakMap<Key extends WeakKey, Value> {
  readonly [Symbol.toStringTag]: "WeakMap";
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
}

interface PromiseLike<Value> {
  then(settled: (value: Value) => unknown, failed?: (reason: any) => unknown): unknown;
}

interface Promise<Value> extends PromiseLike<Value> {
  catch(failed: (reason: any) => unknown): unknown;
  finally(ended: () => void): Promise<Value>;
}

interface Date {
  getTime(): number;
  toISOString(): string;
  toJSON(key?: any): string;
}

interface RegExp {
  readonly source: string;
  readonly flags: string;
  test(text: string): boolean;
}

interface Error {
  name: string;
  message: string;
  stack?: string;
  cause?: unknown;
}

interface ArrayBuffer {
  readonly [Symbol.toStringTag]: "ArrayBuffer";
  readonly byteLength: number;
}

interface SharedArrayBuffer {
  readonly [Symbol.toStringTag]: "SharedArrayBuffer";
  readonly byteLength: number;
}

interface Uint8Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends ArrayLike<number>, Iterable<number> {
  readonly [Symbol.toStringTag]: "Uint8Array";
  readonly buffer: Storage;
  readonly byteLength: number;
}
