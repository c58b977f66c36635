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
type OmitThisParameter<Callee> = unknown extends ThisParameterType<Callee> ? Callee : Callee extends (...all: infer All) => infer Result ? (...all: All) => Result : Callee;
type Awaited<Value> = Value extends { then(settled: infer Settled, ...rest: any): any } ? Settled extends (value: infer Inner, ...rest: any) => any ? Awaited<Inner> : never : Value;
type NoInfer<Source> = Source;
type ArrayBufferLike = ArrayBuffer | SharedArrayBuffer;
type WeakKey = object | symbol;

type Uppercase<Text extends string> = intrinsic;
type Lowercase<Text extends string> = intrinsic;
type Capitalize<Text extends string> = intrinsic;
type Uncapitalize<Text extends string> = intrinsic;

interface ThisType<Self> {}
interface Object {
  constructor: Function;
  hasOwnProperty(key: PropertyKey): boolean;
  isPrototypeOf(other: Object): boolean;
  propertyIsEnumerable(key: PropertyKey): boolean;
  toLocaleString(): string;
  toString(): string;
  valueOf(): Object;
}

interface String extends Iterable<string> {
  readonly length: number;
  readonly [position: number]: string;
  charAt(position: number): string;
  at(position: number): string | undefined;
  charCodeAt(position: number): number;
  concat(...more: string[]): string;
  split(by: string | RegExp, limit?: number): string[];
  endsWith(part: string, from?: number): boolean;
  includes(part: string, from?: number): boolean;
  startsWith(part: string, from?: number): boolean;
  indexOf(part: string, from?: number): number;
  lastIndexOf(part: string, from?: number): number;
  padEnd(length: number, filler?: string): string;
  padStart(length: number, filler?: string): string;
  replace(found: string | RegExp, by: string): string;
  replaceAll(found: string | RegExp, by: string): string;
  slice(from?: number, to?: number): string;
  substring(from?: number, to?: number): string;
  toLowerCase(): string;
  toString(): string;
  toUpperCase(): string;
  trim(): string;
  trimEnd(): string;
  trimStart(): string;
  valueOf(): string;
}

interface Number {
  toFixed(digits?: number): string;
  toString(radix?: number): string;
  valueOf(): number;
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
  readonly dispose: unique symbol;
  readonly asyncDispose: unique symbol;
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

interface IterableIterator<Item, Last = any, Sent = any> extends Iterator<Item, Last, Sent>, Iterable<Item, Last, Sent> {}
interface Generator<Item = unknown, Last = any, Sent = any> extends IterableIterator<Item, Last, Sent> {
  throw(reason: any): unknown;
}
interface AsyncIterator<Item, Last = any, Sent = any> {
  next(sent?: Sent): Promise<{ done?: false; value: Item } | { done: true; value: Last }>;
}
interface AsyncIterable<Item, Last = any, Sent = any> {
  [Symbol.asyncIterator](): AsyncIterator<Item, Last, Sent>;
}
interface AsyncIterableIterator<Item, Last = any, Sent = any> extends AsyncIterator<Item, Last, Sent>, AsyncIterable<Item, Last, Sent> {}
interface AsyncGenerator<Item = unknown, Last = any, Sent = any> extends AsyncIterableIterator<Item, Last, Sent> {
  throw(reason: any): unknown;
}
interface Disposable {
  [Symbol.dispose](): void;
}
interface AsyncDisposable {
  [Symbol.asyncDispose](): PromiseLike<void>;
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
  findIndex(test: (item: Item, position: number) => unknown): number;
  findLastIndex(test: (item: Item, position: number) => unknown): number;
  findLast(test: (item: Item, position: number) => unknown): Item | undefined;
  flat(depth?: number): unknown[];
  flatMap<Mapped>(change: (item: Item, position: number) => Mapped | readonly Mapped[]): Mapped[];
  lastIndexOf(item: Item, from?: number): number;
  reduce<Sum>(add: (sum: Sum, item: Item, position: number) => Sum, start: Sum): Sum;
  reduceRight<Sum>(add: (sum: Sum, item: Item, position: number) => Sum, start: Sum): Sum;
  entries(): IterableIterator<[number, Item]>;
  keys(): IterableIterator<number>;
  values(): IterableIterator<Item>;
  toReversed(): Item[];
  toSorted(order?: (left: Item, right: Item) => number): Item[];
  toSpliced(from: number, count?: number, ...items: Item[]): Item[];
  with(position: number, item: Item): Item[];
  toLocaleString(): string;
  toString(): string;
}

interface Array<Item> extends ReadonlyArray<Item> {
  length: number;
  [position: number]: Item;
  copyWithin(target: number, from: number, to?: number): Item[];
  fill(item: Item, from?: number, to?: number): Item[];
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
  isSubsetOf(other: { has(item: any): boolean }): boolean;
}

interface Set<Item> extends ReadonlySet<Item> {
  readonly [Symbol.toStringTag]: string;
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
  readonly [Symbol.toStringTag]: string;
  set(key: Key, value: Value): Map<Key, Value>;
  delete(key: Key): boolean;
  clear(): void;
}

interface WeakSet<Item extends WeakKey> {
  readonly [Symbol.toStringTag]: string;
  add(item: Item): WeakSet<Item>;
  delete(item: Item): boolean;
  has(item: Item): boolean;
}

interface WeakMap<Key extends WeakKey, Value> {
  readonly [Symbol.toStringTag]: string;
  set(key: Key, value: Value): WeakMap<Key, Value>;
  delete(key: Key): boolean;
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
  slice(from?: number, to?: number): ArrayBuffer;
}

interface SharedArrayBuffer {
  readonly [Symbol.toStringTag]: "SharedArrayBuffer";
  readonly byteLength: number;
  slice(from?: number, to?: number): SharedArrayBuffer;
}

interface ArrayBufferView<Storage extends ArrayBufferLike = ArrayBufferLike> {
  readonly buffer: Storage;
  readonly byteLength: number;
  readonly byteOffset: number;
}
interface DataView<Storage extends ArrayBufferLike = ArrayBufferLike> extends ArrayBufferView<Storage> {
  readonly [Symbol.toStringTag]: "DataView";
}
interface Uint8Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends ArrayLike<number>, Iterable<number>, ArrayBufferView<Storage> {
  readonly [Symbol.toStringTag]: "Uint8Array";
}
interface Uint8ClampedArray<Storage extends ArrayBufferLike = ArrayBufferLike> extends ArrayLike<number>, Iterable<number>, ArrayBufferView<Storage> {
  readonly [Symbol.toStringTag]: "Uint8ClampedArray";
}
interface Uint16Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends ArrayLike<number>, Iterable<number>, ArrayBufferView<Storage> {
  readonly [Symbol.toStringTag]: "Uint16Array";
}
interface Uint32Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends ArrayLike<number>, Iterable<number>, ArrayBufferView<Storage> {
  readonly [Symbol.toStringTag]: "Uint32Array";
}
interface Int8Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends ArrayLike<number>, Iterable<number>, ArrayBufferView<Storage> {
  readonly [Symbol.toStringTag]: "Int8Array";
}
interface Int16Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends ArrayLike<number>, Iterable<number>, ArrayBufferView<Storage> {
  readonly [Symbol.toStringTag]: "Int16Array";
}
interface Int32Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends ArrayLike<number>, Iterable<number>, ArrayBufferView<Storage> {
  readonly [Symbol.toStringTag]: "Int32Array";
}
interface Float16Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends ArrayLike<number>, Iterable<number>, ArrayBufferView<Storage> {
  readonly [Symbol.toStringTag]: "Float16Array";
}
interface Float32Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends ArrayLike<number>, Iterable<number>, ArrayBufferView<Storage> {
  readonly [Symbol.toStringTag]: "Float32Array";
}
interface Float64Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends ArrayLike<number>, Iterable<number>, ArrayBufferView<Storage> {
  readonly [Symbol.toStringTag]: "Float64Array";
}
interface BigInt64Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends ArrayLike<bigint>, Iterable<bigint>, ArrayBufferView<Storage> {
  readonly [Symbol.toStringTag]: "BigInt64Array";
}
interface BigUint64Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends ArrayLike<bigint>, Iterable<bigint>, ArrayBufferView<Storage> {
  readonly [Symbol.toStringTag]: "BigUint64Array";
}
