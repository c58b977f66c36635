// Reflect and Proxy.

declare namespace Reflect {
  function apply<Self, All extends readonly any[], Result>(callee: (this: Self, ...all: All) => Result, self: Self, all: Readonly<All>): Result;
  function apply(callee: Function, self: any, all: ArrayLike<any>): any;
  function construct<All extends readonly any[], Made>(maker: new (...all: All) => Made, all: Readonly<All>, subclass?: new (...all: any) => any): Made;
  function construct(maker: Function, all: ArrayLike<any>, subclass?: Function): any;
  function defineProperty(target: object, key: PropertyKey, descriptor: PropertyDescriptor & ThisType<any>): boolean;
  function deleteProperty(target: object, key: PropertyKey): boolean;
  function get<Target extends object, Key extends PropertyKey>(target: Target, key: Key, self?: unknown): __Base.ValueAt<Target, Key>;
  function getOwnPropertyDescriptor<Target extends object, Key extends PropertyKey>(target: Target, key: Key): TypedPropertyDescriptor<__Base.ValueAt<Target, Key>> | undefined;
  function getPrototypeOf(target: object): object | null;
  function has(target: object, key: PropertyKey): boolean;
  function isExtensible(target: object): boolean;
  function ownKeys(target: object): (string | symbol)[];
  function preventExtensions(target: object): boolean;
  function set<Target extends object, Key extends PropertyKey>(target: Target, key: Key, value: __Base.ValueAt<Target, Key>, self?: any): boolean;
  function set(target: object, key: PropertyKey, value: any, self?: any): boolean;
  function setPrototypeOf(target: object, parent: object | null): boolean;
}

interface ProxyHandler<Target extends object> {
  apply?(target: Target, self: any, all: any[]): any;
  construct?(target: Target, all: any[], subclass: Function): object;
  defineProperty?(target: Target, key: string | symbol, descriptor: PropertyDescriptor): boolean;
  deleteProperty?(target: Target, key: string | symbol): boolean;
  get?(target: Target, key: string | symbol, self: any): any;
  getOwnPropertyDescriptor?(target: Target, key: string | symbol): PropertyDescriptor | undefined;
  getPrototypeOf?(target: Target): object | null;
  has?(target: Target, key: string | symbol): boolean;
  isExtensible?(target: Target): boolean;
  ownKeys?(target: Target): ArrayLike<string | symbol>;
  preventExtensions?(target: Target): boolean;
  set?(target: Target, key: string | symbol, value: any, self: any): boolean;
  setPrototypeOf?(target: Target, parent: object | null): boolean;
}
interface ProxyConstructor {
  new <Target extends object>(target: Target, traps: ProxyHandler<Target>): Target;
  revocable<Target extends object>(target: Target, traps: ProxyHandler<Target>): { proxy: Target; revoke: () => void };
}
declare var Proxy: ProxyConstructor;

declare namespace __Base {
  type ValueAt<Target, Key> = Key extends keyof Target ? Target[Key] : any;
}
