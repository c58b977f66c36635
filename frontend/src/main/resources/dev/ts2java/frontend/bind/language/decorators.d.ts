// What decorators are given: the standard ones, then TypeScript's experimental ones.

type DecoratorMetadataObject = Record<PropertyKey, unknown> & object;
type DecoratorMetadata = DecoratorMetadataObject;
interface ClassDecoratorContext<Class extends abstract new (...all: any) => any = abstract new (...all: any) => any> {
  readonly kind: "class";
  readonly name: string | undefined;
  readonly metadata: DecoratorMetadata;
  addInitializer(task: (this: Class) => void): void;
}
interface ClassMethodDecoratorContext<Self = unknown, Value extends (this: Self, ...all: any) => any = (this: Self, ...all: any) => any> extends __Base.Decorated<"method", Self, __Base.Reading<Self, Value>> {}
interface ClassGetterDecoratorContext<Self = unknown, Value = unknown> extends __Base.Decorated<"getter", Self, __Base.Reading<Self, Value>> {}
interface ClassSetterDecoratorContext<Self = unknown, Value = unknown> extends __Base.Decorated<"setter", Self, __Base.Writing<Self, Value>> {}
interface ClassAccessorDecoratorContext<Self = unknown, Value = unknown> extends __Base.Decorated<"accessor", Self, __Base.Reading<Self, Value> & __Base.Writing<Self, Value>> {}
interface ClassFieldDecoratorContext<Self = unknown, Value = unknown> extends __Base.Decorated<"field", Self, __Base.Reading<Self, Value> & __Base.Writing<Self, Value>> {}
interface ClassAccessorDecoratorTarget<Self, Value> { get(this: Self): Value; set(this: Self, value: Value): void }
interface ClassAccessorDecoratorResult<Self, Value> { get?(this: Self): Value; set?(this: Self, value: Value): void; init?(this: Self, value: Value): Value }
type ClassMemberDecoratorContext = ClassMethodDecoratorContext | ClassGetterDecoratorContext | ClassSetterDecoratorContext | ClassFieldDecoratorContext | ClassAccessorDecoratorContext;
type DecoratorContext = ClassDecoratorContext | ClassMemberDecoratorContext;

type ClassDecorator = <Class extends Function>(decorated: Class) => Class | void;
type PropertyDecorator = (owner: Object, key: string | symbol) => void;
type MethodDecorator = <Value>(owner: Object, key: string | symbol, descriptor: TypedPropertyDescriptor<Value>) => TypedPropertyDescriptor<Value> | void;
type ParameterDecorator = (owner: Object, key: string | symbol | undefined, position: number) => void;

declare namespace __Base {
  interface Reading<Self, Value> { has(owner: Self): boolean; get(owner: Self): Value }
  interface Writing<Self, Value> { has(owner: Self): boolean; set(owner: Self, value: Value): void }
  interface Decorated<Kind, Self, Access> {
    readonly kind: Kind;
    readonly name: string | symbol;
    readonly static: boolean;
    readonly private: boolean;
    readonly access: Access;
    readonly metadata: DecoratorMetadata;
    addInitializer(task: (this: Self) => void): void;
  }
}
