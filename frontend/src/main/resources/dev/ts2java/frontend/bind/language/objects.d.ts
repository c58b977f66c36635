// Objects and functions. The namespace __Base holds what several built-ins share, under no name
// that a program could mean for something else.

interface Object {
  constructor: Function;
  hasOwnProperty(key: PropertyKey): boolean;
  isPrototypeOf(other: Object): boolean;
  propertyIsEnumerable(key: PropertyKey): boolean;
  toLocaleString(): string;
  toString(): string;
  valueOf(): Object;
}
interface PropertyDescriptor { configurable?: boolean; enumerable?: boolean; writable?: boolean; value?: any; get?(): any; set?(value: any): void }
interface PropertyDescriptorMap { [key: PropertyKey]: PropertyDescriptor }
interface TypedPropertyDescriptor<Value> { configurable?: boolean; enumerable?: boolean; writable?: boolean; value?: Value; get?: () => Value; set?: (value: Value) => void }
interface ObjectConstructor {
  readonly prototype: Object;
  new (value?: any): Object;
  (value?: any): any;
  assign<Target extends {}, A>(target: Target, a: A): Target & A;
  assign<Target extends {}, A, B>(target: Target, a: A, b: B): Target & A & B;
  assign<Target extends {}, A, B, C>(target: Target, a: A, b: B, c: C): Target & A & B & C;
  assign(target: object, ...sources: any[]): any;
  create(parent: object | null): any;
  create(parent: object | null, properties: PropertyDescriptorMap & ThisType<any>): any;
  defineProperties<Target>(target: Target, properties: PropertyDescriptorMap & ThisType<any>): Target;
  defineProperty<Target>(target: Target, key: PropertyKey, descriptor: PropertyDescriptor & ThisType<any>): Target;
  entries<Value>(source: { [key: string]: Value } | ArrayLike<Value>): [string, Value][];
  entries(source: {}): [string, any][];
  freeze<Callee extends Function>(target: Callee): Callee;
  // The constraint keeps the literal types of the properties.
  freeze<Target extends { [key: string]: Plain | object | null | undefined }, Plain extends string | number | bigint | boolean | symbol>(target: Target): Readonly<Target>;
  freeze<Target>(target: Target): Readonly<Target>;
  fromEntries<Value = any>(pairs: Iterable<readonly [PropertyKey, Value]>): { [key: string]: Value };
  fromEntries(pairs: Iterable<readonly any[]>): any;
  getOwnPropertyDescriptor(source: any, key: PropertyKey): PropertyDescriptor | undefined;
  getOwnPropertyDescriptors<Source>(source: Source): { [Key in keyof Source]: TypedPropertyDescriptor<Source[Key]> } & { [key: string]: PropertyDescriptor };
  getOwnPropertyNames(source: any): string[];
  getOwnPropertySymbols(source: any): symbol[];
  getPrototypeOf(source: any): any;
  groupBy<Key extends PropertyKey, Item>(items: Iterable<Item>, keyOf: (item: Item, position: number) => Key): Partial<Record<Key, Item[]>>;
  hasOwn(source: object, key: PropertyKey): boolean;
  is(left: any, right: any): boolean;
  isExtensible(source: any): boolean;
  isFrozen(source: any): boolean;
  isSealed(source: any): boolean;
  keys(source: object): string[];
  keys(source: {}): string[];
  preventExtensions<Target>(target: Target): Target;
  seal<Target>(target: Target): Target;
  setPrototypeOf(target: any, parent: object | null): any;
  values<Value>(source: { [key: string]: Value } | ArrayLike<Value>): Value[];
  values(source: {}): any[];
}
declare var Object: ObjectConstructor;

interface Function {
  readonly name: string;
  readonly length: number;
  prototype: any;
  arguments: any;
  caller: Function;
  apply(this: Function, self: any, all?: any): any;
  call(this: Function, self: any, ...all: any[]): any;
  bind(this: Function, self: any, ...first: any[]): any;
  toString(): string;
  [Symbol.hasInstance](value: any): boolean;
  [Symbol.metadata]: DecoratorMetadata | null;
}
interface FunctionConstructor { readonly prototype: Function; new (...texts: string[]): Function; (...texts: string[]): Function }
declare var Function: FunctionConstructor;
interface CallableFunction extends Function {
  apply<Self, Result>(this: (this: Self) => Result, self: Self): Result;
  apply<Self, All extends any[], Result>(this: (this: Self, ...all: All) => Result, self: Self, all: All): Result;
  call<Self, All extends any[], Result>(this: (this: Self, ...all: All) => Result, self: Self, ...all: All): Result;
  bind<Callee>(this: Callee, self: ThisParameterType<Callee>): OmitThisParameter<Callee>;
  bind<Self, First extends any[], Rest extends any[], Result>(this: (this: Self, ...all: [...First, ...Rest]) => Result, self: Self, ...first: First): (...rest: Rest) => Result;
}
interface NewableFunction extends Function {
  apply<Made>(this: new () => Made, self: Made): void;
  apply<Made, All extends any[]>(this: new (...all: All) => Made, self: Made, all: All): void;
  call<Made, All extends any[]>(this: new (...all: All) => Made, self: Made, ...all: All): void;
  bind<Class>(this: Class, self: any): Class;
  bind<First extends any[], Rest extends any[], Made>(this: new (...all: [...First, ...Rest]) => Made, self: any, ...first: First): new (...rest: Rest) => Made;
}
interface IArguments { length: number; callee: Function; [position: number]: any; [Symbol.iterator](): ArrayIterator<any> }
declare function eval(code: string): any;

interface Boolean { valueOf(): boolean }
interface BooleanConstructor { readonly prototype: Boolean; new (value?: any): Boolean; <Value>(value?: Value): boolean }
declare var Boolean: BooleanConstructor;
