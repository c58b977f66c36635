// Maps and sets, strong and weak.

interface ReadonlyMap<out Key, out Value> extends Iterable<[Key, Value]> {
  readonly size: number;
  entries(): MapIterator<[Key, Value]>;
  forEach(visit: (value: Value, key: Key, all: ReadonlyMap<Key, Value>) => void, self?: any): void;
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  keys(): MapIterator<Key>;
  values(): MapIterator<Value>;
  [Symbol.iterator](): MapIterator<[Key, Value]>;
}
interface Map<out Key, out Value> extends ReadonlyMap<Key, Value> {
  readonly [Symbol.toStringTag]: string;
  clear(): void;
  delete(key: Key): boolean;
  forEach(visit: (value: Value, key: Key, all: Map<Key, Value>) => void, self?: any): void;
  getOrInsert(key: Key, value: Value): Value;
  getOrInsertComputed(key: Key, compute: (key: Key) => Value): Value;
  set(key: Key, value: Value): this;
}
interface MapConstructor {
  readonly prototype: Map<any, any>;
  readonly [Symbol.species]: MapConstructor;
  new (): Map<any, any>;
  new <Key, Value>(pairs?: readonly (readonly [Key, Value])[] | null): Map<Key, Value>;
  new <Key, Value>(pairs?: Iterable<readonly [Key, Value]> | null): Map<Key, Value>;
  groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item, position: number) => Key): Map<Key, Item[]>;
}
declare var Map: MapConstructor;

interface ReadonlySetLike<Item> { readonly size: number; has(item: Item): boolean; keys(): Iterator<Item> }
interface ReadonlySet<out Item> extends Iterable<Item> {
  readonly size: number;
  difference<Other>(other: ReadonlySetLike<Other>): Set<Item>;
  entries(): SetIterator<[Item, Item]>;
  forEach(visit: (item: Item, again: Item, all: ReadonlySet<Item>) => void, self?: any): void;
  has(item: Item): boolean;
  intersection<Other>(other: ReadonlySetLike<Other>): Set<Item & Other>;
  isDisjointFrom(other: ReadonlySetLike<unknown>): boolean;
  isSubsetOf(other: ReadonlySetLike<unknown>): boolean;
  isSupersetOf(other: ReadonlySetLike<unknown>): boolean;
  keys(): SetIterator<Item>;
  symmetricDifference<Other>(other: ReadonlySetLike<Other>): Set<Item | Other>;
  union<Other>(other: ReadonlySetLike<Other>): Set<Item | Other>;
  values(): SetIterator<Item>;
  [Symbol.iterator](): SetIterator<Item>;
}
interface Set<out Item> extends ReadonlySet<Item> {
  readonly [Symbol.toStringTag]: string;
  add(item: Item): this;
  clear(): void;
  delete(item: Item): boolean;
  forEach(visit: (item: Item, again: Item, all: Set<Item>) => void, self?: any): void;
}
interface SetConstructor {
  readonly prototype: Set<any>;
  readonly [Symbol.species]: SetConstructor;
  new <Item>(items?: Iterable<Item> | null): Set<Item>;
  new <Item = any>(items?: readonly Item[] | null): Set<Item>;
}
declare var Set: SetConstructor;

interface WeakMap<Key extends WeakKey, Value> {
  readonly [Symbol.toStringTag]: string;
  set(key: Key, value: Value): this;
  delete(key: Key): boolean;
  get(key: Key): Value | undefined;
  getOrInsert(key: Key, value: Value): Value;
  getOrInsertComputed(key: Key, compute: (key: Key) => Value): Value;
  has(key: Key): boolean;
}
interface WeakMapConstructor {
  readonly prototype: WeakMap<WeakKey, any>;
  new <Key extends WeakKey = WeakKey, Value = any>(pairs?: readonly (readonly [Key, Value])[] | null): WeakMap<Key, Value>;
  new <Key extends WeakKey = WeakKey, Value = any>(pairs?: Iterable<readonly [Key, Value]> | null): WeakMap<Key, Value>;
}
declare var WeakMap: WeakMapConstructor;

interface WeakSet<Item extends WeakKey> {
  readonly [Symbol.toStringTag]: string;
  add(item: Item): this;
  delete(item: Item): boolean;
  has(item: Item): boolean;
}
interface WeakSetConstructor {
  readonly prototype: WeakSet<WeakKey>;
  new <Item extends WeakKey = WeakKey>(items?: readonly Item[] | null): WeakSet<Item>;
  new <Item extends WeakKey = WeakKey>(items: Iterable<Item>): WeakSet<Item>;
}
declare var WeakSet: WeakSetConstructor;

interface WeakRef<Target extends WeakKey> { readonly [Symbol.toStringTag]: "WeakRef"; deref(): Target | undefined }
interface WeakRefConstructor { readonly prototype: WeakRef<any>; new <Target extends WeakKey>(target: Target): WeakRef<Target> }
declare var WeakRef: WeakRefConstructor;
interface FinalizationRegistry<Held> {
  readonly [Symbol.toStringTag]: "FinalizationRegistry";
  register(target: WeakKey, held: Held, token?: WeakKey): void;
  unregister(token: WeakKey): boolean;
}
interface FinalizationRegistryConstructor { readonly prototype: FinalizationRegistry<any>; new <Held>(clean: (held: Held) => void): FinalizationRegistry<Held> }
declare var FinalizationRegistry: FinalizationRegistryConstructor;
