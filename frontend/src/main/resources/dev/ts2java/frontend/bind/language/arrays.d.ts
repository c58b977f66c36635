// Arrays.

interface ArrayLike<Item> {
  readonly length: number;
  readonly [position: number]: Item;
}
interface ConcatArray<Item> extends ArrayLike<Item> { join(separator?: string): string; slice(from?: number, to?: number): Item[] }
type FlatArray<Nested, Depth extends number> = Depth extends -1 ? Nested : Nested extends readonly (infer Inner)[] ? FlatArray<Inner, __Base.OneLess[Depth]> : Nested;

interface ReadonlyArray<out Item> extends __Base.List<Item, readonly Item[]> {
  every<Kept extends Item>(test: (item: Item, position: number, all: readonly Item[]) => item is Kept, self?: any): this is readonly Kept[];
  every(test: (item: Item, position: number, all: readonly Item[]) => unknown, self?: any): boolean;
}
interface Array<out Item> extends __Base.List<Item, Item[]> {
  length: number;
  [position: number]: Item;
  copyWithin(target: number, from: number, to?: number): Item[];
  every<Kept extends Item>(test: (item: Item, position: number, all: Item[]) => item is Kept, self?: any): this is Kept[];
  every(test: (item: Item, position: number, all: Item[]) => unknown, self?: any): boolean;
  fill(item: Item, from?: number, to?: number): Item[];
  pop(): Item | undefined;
  push(...items: Item[]): number;
  reverse(): Item[];
  shift(): Item | undefined;
  sort(order?: (left: Item, right: Item) => number): Item[];
  splice(from: number, count?: number): Item[];
  splice(from: number, count: number, ...items: Item[]): Item[];
  unshift(...items: Item[]): number;
}
interface ArrayConstructor {
  readonly prototype: any[];
  readonly [Symbol.species]: ArrayConstructor;
  new (length?: number): any[];
  new <Item>(length: number): Item[];
  new <Item>(...items: Item[]): Item[];
  (length?: number): any[];
  <Item>(length: number): Item[];
  <Item>(...items: Item[]): Item[];
  from<Item>(items: ArrayLike<Item>): Item[];
  from<Item, Mapped>(items: ArrayLike<Item>, change: (item: Item, position: number) => Mapped, self?: any): Mapped[];
  from<Item>(items: Iterable<Item> | ArrayLike<Item>): Item[];
  from<Item, Mapped>(items: Iterable<Item> | ArrayLike<Item>, change: (item: Item, position: number) => Mapped, self?: any): Mapped[];
  fromAsync<Item>(items: AsyncIterable<Item> | Iterable<Item | PromiseLike<Item>> | ArrayLike<Item | PromiseLike<Item>>): Promise<Item[]>;
  fromAsync<Item, Mapped>(items: AsyncIterable<Item> | Iterable<Item> | ArrayLike<Item>, change: (item: Awaited<Item>, position: number) => Mapped, self?: any): Promise<Awaited<Mapped>[]>;
  isArray(value: any): value is any[];
  of<Item>(...items: Item[]): Item[];
}
declare var Array: ArrayConstructor;

declare namespace __Base {
  type OneLess = [-1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20];
  // What arrays and typed arrays share. Self is the type in which a callback is given the whole.
  interface Sequence<out Item, Self> extends ArrayLike<Item>, Iterable<Item> {
    at(position: number): Item | undefined;
    entries(): ArrayIterator<[number, Item]>;
    findIndex(test: (item: Item, position: number, all: Self) => unknown, self?: any): number;
    findLast<Kept extends Item>(test: (item: Item, position: number, all: Self) => item is Kept, self?: any): Kept | undefined;
    findLast(test: (item: Item, position: number, all: Self) => unknown, self?: any): Item | undefined;
    findLastIndex(test: (item: Item, position: number, all: Self) => unknown, self?: any): number;
    forEach(visit: (item: Item, position: number, all: Self) => void, self?: any): void;
    includes(item: Item, from?: number): boolean;
    indexOf(item: Item, from?: number): number;
    join(separator?: string): string;
    keys(): ArrayIterator<number>;
    lastIndexOf(item: Item, from?: number): number;
    reduce(add: (sum: Item, item: Item, position: number, all: Self) => Item): Item;
    reduce(add: (sum: Item, item: Item, position: number, all: Self) => Item, start: Item): Item;
    reduce<Sum>(add: (sum: Sum, item: Item, position: number, all: Self) => Sum, start: Sum): Sum;
    reduceRight(add: (sum: Item, item: Item, position: number, all: Self) => Item): Item;
    reduceRight(add: (sum: Item, item: Item, position: number, all: Self) => Item, start: Item): Item;
    reduceRight<Sum>(add: (sum: Sum, item: Item, position: number, all: Self) => Sum, start: Sum): Sum;
    some(test: (item: Item, position: number, all: Self) => unknown, self?: any): boolean;
    toString(): string;
    values(): ArrayIterator<Item>;
    [Symbol.iterator](): ArrayIterator<Item>;
  }
  interface List<out Item, Self> extends Sequence<Item, Self> {
    readonly [Symbol.unscopables]: { [name: string]: boolean | undefined };
    concat(...more: ConcatArray<Item>[]): Item[];
    concat(...more: (Item | ConcatArray<Item>)[]): Item[];
    filter<Kept extends Item>(test: (item: Item, position: number, all: Self) => item is Kept, self?: any): Kept[];
    filter(test: (item: Item, position: number, all: Self) => unknown, self?: any): Item[];
    find<Kept extends Item>(test: (item: Item, position: number, all: Self) => item is Kept, self?: any): Kept | undefined;
    find(test: (item: Item, position: number, all: Self) => unknown, self?: any): Item | undefined;
    flat<Nested, Depth extends number = 1>(this: Nested, depth?: Depth): FlatArray<Nested, Depth>[];
    flatMap<Mapped, Receiver = undefined>(change: (this: Receiver, item: Item, position: number, all: Item[]) => Mapped | readonly Mapped[], self?: Receiver): Mapped[];
    map<Mapped>(change: (item: Item, position: number, all: Self) => Mapped, self?: any): Mapped[];
    slice(from?: number, to?: number): Item[];
    toLocaleString(): string;
    toLocaleString(locales: string | string[], options?: Intl.NumberFormatOptions & Intl.DateTimeFormatOptions): string;
    toReversed(): Item[];
    toSorted(order?: (left: Item, right: Item) => number): Item[];
    toSpliced(from: number, count: number, ...items: Item[]): Item[];
    toSpliced(from: number, count?: number): Item[];
    with(position: number, item: Item): Item[];
  }
}

declare namespace __Base {
  /** What a class that extends Array has in the place of the methods that give their array back. */
  interface Chaining<Item> {
    copyWithin(target: number, from: number, to?: number): this;
    fill(item: Item, from?: number, to?: number): this;
    reverse(): this;
    sort(order?: (left: Item, right: Item) => number): this;
  }
}
