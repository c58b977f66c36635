// Buffers, their views, and atomic operations.

type ArrayBufferLike = ArrayBuffer | SharedArrayBuffer;
interface ArrayBuffer {
  readonly [Symbol.toStringTag]: "ArrayBuffer";
  readonly byteLength: number;
  readonly detached: boolean;
  readonly maxByteLength: number;
  readonly resizable: boolean;
  resize(length?: number): void;
  slice(from?: number, to?: number): ArrayBuffer;
  transfer(length?: number): ArrayBuffer;
  transferToFixedLength(length?: number): ArrayBuffer;
}
interface ArrayBufferConstructor {
  readonly prototype: ArrayBuffer;
  readonly [Symbol.species]: ArrayBufferConstructor;
  new (): ArrayBuffer;
  new (length: number): ArrayBuffer;
  new (length: number, options?: { maxByteLength?: number }): ArrayBuffer;
  isView(value: any): value is ArrayBufferView;
}
declare var ArrayBuffer: ArrayBufferConstructor;
interface SharedArrayBuffer {
  readonly [Symbol.toStringTag]: "SharedArrayBuffer";
  readonly byteLength: number;
  readonly growable: boolean;
  readonly maxByteLength: number;
  grow(length?: number): void;
  slice(from?: number, to?: number): SharedArrayBuffer;
}
interface SharedArrayBufferConstructor {
  readonly prototype: SharedArrayBuffer;
  readonly [Symbol.species]: SharedArrayBufferConstructor;
  new (length?: number): SharedArrayBuffer;
  new (length: number, options?: { maxByteLength?: number }): SharedArrayBuffer;
}
declare var SharedArrayBuffer: SharedArrayBufferConstructor;

interface ArrayBufferView<Storage extends ArrayBufferLike = ArrayBufferLike> {
  readonly buffer: Storage;
  readonly byteLength: number;
  readonly byteOffset: number;
}
interface DataView<Storage extends ArrayBufferLike = ArrayBufferLike> extends ArrayBufferView<Storage> {
  readonly [Symbol.toStringTag]: string;
  getInt8(offset: number): number;
  setInt8(offset: number, value: number): void;
  getUint8(offset: number): number;
  setUint8(offset: number, value: number): void;
  getInt16(offset: number, little?: boolean): number;
  setInt16(offset: number, value: number, little?: boolean): void;
  getUint16(offset: number, little?: boolean): number;
  setUint16(offset: number, value: number, little?: boolean): void;
  getInt32(offset: number, little?: boolean): number;
  setInt32(offset: number, value: number, little?: boolean): void;
  getUint32(offset: number, little?: boolean): number;
  setUint32(offset: number, value: number, little?: boolean): void;
  getFloat16(offset: number, little?: boolean): number;
  setFloat16(offset: number, value: number, little?: boolean): void;
  getFloat32(offset: number, little?: boolean): number;
  setFloat32(offset: number, value: number, little?: boolean): void;
  getFloat64(offset: number, little?: boolean): number;
  setFloat64(offset: number, value: number, little?: boolean): void;
  getBigInt64(offset: number, little?: boolean): bigint;
  setBigInt64(offset: number, value: bigint, little?: boolean): void;
  getBigUint64(offset: number, little?: boolean): bigint;
  setBigUint64(offset: number, value: bigint, little?: boolean): void;
}
interface DataViewConstructor {
  readonly prototype: DataView;
  new <Storage extends ArrayBufferLike & { BYTES_PER_ELEMENT?: never }>(buffer: Storage, offset?: number, length?: number): DataView<Storage>;
}
declare var DataView: DataViewConstructor;

interface Int8Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends __Base.TypedArray<number, Storage, Int8Array<Storage>, Int8Array<ArrayBuffer>> {
  readonly [Symbol.toStringTag]: "Int8Array";
}
interface Int8ArrayConstructor extends __Base.TypedArrayClass<number, Int8Array<ArrayBuffer>> {
  readonly prototype: Int8Array;
  new <Storage extends ArrayBufferLike = ArrayBuffer>(buffer: Storage, offset?: number, length?: number): Int8Array<Storage>;
}
declare var Int8Array: Int8ArrayConstructor;
interface Uint8Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends __Base.TypedArray<number, Storage, Uint8Array<Storage>, Uint8Array<ArrayBuffer>> {
  readonly [Symbol.toStringTag]: "Uint8Array";
  setFromBase64(text: string, options?: __Base.Base64Reading): { read: number; written: number };
  setFromHex(text: string): { read: number; written: number };
  toBase64(options?: { alphabet?: "base64" | "base64url" | undefined; omitPadding?: boolean | undefined }): string;
  toHex(): string;
}
interface Uint8ArrayConstructor extends __Base.TypedArrayClass<number, Uint8Array<ArrayBuffer>> {
  readonly prototype: Uint8Array;
  new <Storage extends ArrayBufferLike = ArrayBuffer>(buffer: Storage, offset?: number, length?: number): Uint8Array<Storage>;
  fromBase64(text: string, options?: __Base.Base64Reading): Uint8Array<ArrayBuffer>;
  fromHex(text: string): Uint8Array<ArrayBuffer>;
}
declare var Uint8Array: Uint8ArrayConstructor;
interface Uint8ClampedArray<Storage extends ArrayBufferLike = ArrayBufferLike> extends __Base.TypedArray<number, Storage, Uint8ClampedArray<Storage>, Uint8ClampedArray<ArrayBuffer>> {
  readonly [Symbol.toStringTag]: "Uint8ClampedArray";
}
interface Uint8ClampedArrayConstructor extends __Base.TypedArrayClass<number, Uint8ClampedArray<ArrayBuffer>> {
  readonly prototype: Uint8ClampedArray;
  new <Storage extends ArrayBufferLike = ArrayBuffer>(buffer: Storage, offset?: number, length?: number): Uint8ClampedArray<Storage>;
}
declare var Uint8ClampedArray: Uint8ClampedArrayConstructor;
interface Int16Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends __Base.TypedArray<number, Storage, Int16Array<Storage>, Int16Array<ArrayBuffer>> {
  readonly [Symbol.toStringTag]: "Int16Array";
}
interface Int16ArrayConstructor extends __Base.TypedArrayClass<number, Int16Array<ArrayBuffer>> {
  readonly prototype: Int16Array;
  new <Storage extends ArrayBufferLike = ArrayBuffer>(buffer: Storage, offset?: number, length?: number): Int16Array<Storage>;
}
declare var Int16Array: Int16ArrayConstructor;
interface Uint16Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends __Base.TypedArray<number, Storage, Uint16Array<Storage>, Uint16Array<ArrayBuffer>> {
  readonly [Symbol.toStringTag]: "Uint16Array";
}
interface Uint16ArrayConstructor extends __Base.TypedArrayClass<number, Uint16Array<ArrayBuffer>> {
  readonly prototype: Uint16Array;
  new <Storage extends ArrayBufferLike = ArrayBuffer>(buffer: Storage, offset?: number, length?: number): Uint16Array<Storage>;
}
declare var Uint16Array: Uint16ArrayConstructor;
interface Int32Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends __Base.TypedArray<number, Storage, Int32Array<Storage>, Int32Array<ArrayBuffer>> {
  readonly [Symbol.toStringTag]: "Int32Array";
}
interface Int32ArrayConstructor extends __Base.TypedArrayClass<number, Int32Array<ArrayBuffer>> {
  readonly prototype: Int32Array;
  new <Storage extends ArrayBufferLike = ArrayBuffer>(buffer: Storage, offset?: number, length?: number): Int32Array<Storage>;
}
declare var Int32Array: Int32ArrayConstructor;
interface Uint32Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends __Base.TypedArray<number, Storage, Uint32Array<Storage>, Uint32Array<ArrayBuffer>> {
  readonly [Symbol.toStringTag]: "Uint32Array";
}
interface Uint32ArrayConstructor extends __Base.TypedArrayClass<number, Uint32Array<ArrayBuffer>> {
  readonly prototype: Uint32Array;
  new <Storage extends ArrayBufferLike = ArrayBuffer>(buffer: Storage, offset?: number, length?: number): Uint32Array<Storage>;
}
declare var Uint32Array: Uint32ArrayConstructor;
interface Float16Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends __Base.TypedArray<number, Storage, Float16Array<Storage>, Float16Array<ArrayBuffer>> {
  readonly [Symbol.toStringTag]: "Float16Array";
}
interface Float16ArrayConstructor extends __Base.TypedArrayClass<number, Float16Array<ArrayBuffer>> {
  readonly prototype: Float16Array;
  new <Storage extends ArrayBufferLike = ArrayBuffer>(buffer: Storage, offset?: number, length?: number): Float16Array<Storage>;
}
declare var Float16Array: Float16ArrayConstructor;
interface Float32Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends __Base.TypedArray<number, Storage, Float32Array<Storage>, Float32Array<ArrayBuffer>> {
  readonly [Symbol.toStringTag]: "Float32Array";
}
interface Float32ArrayConstructor extends __Base.TypedArrayClass<number, Float32Array<ArrayBuffer>> {
  readonly prototype: Float32Array;
  new <Storage extends ArrayBufferLike = ArrayBuffer>(buffer: Storage, offset?: number, length?: number): Float32Array<Storage>;
}
declare var Float32Array: Float32ArrayConstructor;
interface Float64Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends __Base.TypedArray<number, Storage, Float64Array<Storage>, Float64Array<ArrayBuffer>> {
  readonly [Symbol.toStringTag]: "Float64Array";
}
interface Float64ArrayConstructor extends __Base.TypedArrayClass<number, Float64Array<ArrayBuffer>> {
  readonly prototype: Float64Array;
  new <Storage extends ArrayBufferLike = ArrayBuffer>(buffer: Storage, offset?: number, length?: number): Float64Array<Storage>;
}
declare var Float64Array: Float64ArrayConstructor;
interface BigInt64Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends __Base.TypedArray<bigint, Storage, BigInt64Array<Storage>, BigInt64Array<ArrayBuffer>> {
  readonly [Symbol.toStringTag]: "BigInt64Array";
}
interface BigInt64ArrayConstructor extends __Base.TypedArrayClass<bigint, BigInt64Array<ArrayBuffer>> {
  readonly prototype: BigInt64Array;
  new <Storage extends ArrayBufferLike = ArrayBuffer>(buffer: Storage, offset?: number, length?: number): BigInt64Array<Storage>;
}
declare var BigInt64Array: BigInt64ArrayConstructor;
interface BigUint64Array<Storage extends ArrayBufferLike = ArrayBufferLike> extends __Base.TypedArray<bigint, Storage, BigUint64Array<Storage>, BigUint64Array<ArrayBuffer>> {
  readonly [Symbol.toStringTag]: "BigUint64Array";
}
interface BigUint64ArrayConstructor extends __Base.TypedArrayClass<bigint, BigUint64Array<ArrayBuffer>> {
  readonly prototype: BigUint64Array;
  new <Storage extends ArrayBufferLike = ArrayBuffer>(buffer: Storage, offset?: number, length?: number): BigUint64Array<Storage>;
}
declare var BigUint64Array: BigUint64ArrayConstructor;

interface Atomics {
  readonly [Symbol.toStringTag]: "Atomics";
  add: __Base.AtomicChange;
  and: __Base.AtomicChange;
  exchange: __Base.AtomicChange;
  or: __Base.AtomicChange;
  store: __Base.AtomicChange;
  sub: __Base.AtomicChange;
  xor: __Base.AtomicChange;
  compareExchange(cells: __Base.Integers, position: number, expected: number, value: number): number;
  compareExchange(cells: __Base.BigIntegers, position: number, expected: bigint, value: bigint): bigint;
  isLockFree(size: number): boolean;
  load(cells: __Base.Integers, position: number): number;
  load(cells: __Base.BigIntegers, position: number): bigint;
  notify(cells: Int32Array, position: number, count?: number): number;
  notify(cells: BigInt64Array, position: number, count?: number): number;
  pause(turns?: number): void;
  wait(cells: Int32Array, position: number, value: number, timeout?: number): "ok" | "not-equal" | "timed-out";
  wait(cells: BigInt64Array, position: number, value: bigint, timeout?: number): "ok" | "not-equal" | "timed-out";
  waitAsync(cells: Int32Array, position: number, value: number, timeout?: number): __Base.Waiting;
  waitAsync(cells: BigInt64Array, position: number, value: bigint, timeout?: number): __Base.Waiting;
}
declare var Atomics: Atomics;

declare namespace __Base {
  // Self is the array's own type, and Copy that of a new array with a buffer of its own.
  interface TypedArray<Item, Storage extends ArrayBufferLike, Self, Copy> extends Sequence<Item, Self>, ArrayBufferView<Storage> {
    readonly BYTES_PER_ELEMENT: number;
    [position: number]: Item;
    copyWithin(target: number, from: number, to?: number): Self;
    every(test: (item: Item, position: number, all: Self) => unknown, self?: any): boolean;
    fill(item: Item, from?: number, to?: number): Self;
    filter(test: (item: Item, position: number, all: Self) => any, self?: any): Copy;
    find(test: (item: Item, position: number, all: Self) => boolean, self?: any): Item | undefined;
    map(change: (item: Item, position: number, all: Self) => Item, self?: any): Copy;
    reverse(): Self;
    set(items: ArrayLike<Item>, offset?: number): void;
    slice(from?: number, to?: number): Copy;
    sort(order?: (left: Item, right: Item) => number | Item): Self;
    subarray(from?: number, to?: number): Self;
    toLocaleString(): string;
    toLocaleString(locales: string | string[], options?: Intl.NumberFormatOptions): string;
    toReversed(): Copy;
    toSorted(order?: (left: Item, right: Item) => number): Copy;
    valueOf(): Self;
    with(position: number, item: Item): Copy;
  }
  interface TypedArrayClass<Item, Made> {
    readonly BYTES_PER_ELEMENT: number;
    new (): Made;
    new (from: number | ArrayLike<Item> | Iterable<Item> | ArrayBuffer): Made;
    new (buffer: ArrayBuffer, offset?: number, length?: number): Made;
    from(items: ArrayLike<Item>): Made;
    from(items: Iterable<Item>): Made;
    from<Source>(items: ArrayLike<Source>, change: (item: Source, position: number) => Item, self?: any): Made;
    from<Source>(items: Iterable<Source>, change?: (item: Source, position: number) => Item, self?: any): Made;
    of(...items: Item[]): Made;
  }
  interface Base64Reading { alphabet?: "base64" | "base64url" | undefined; lastChunkHandling?: "loose" | "strict" | "stop-before-partial" | undefined }
  type Integers = Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array;
  type BigIntegers = BigInt64Array | BigUint64Array;
  interface AtomicChange { (cells: Integers, position: number, value: number): number; (cells: BigIntegers, position: number, value: bigint): bigint }
  type Waiting = { async: false; value: "not-equal" | "timed-out" } | { async: true; value: Promise<"ok" | "timed-out"> };
}
