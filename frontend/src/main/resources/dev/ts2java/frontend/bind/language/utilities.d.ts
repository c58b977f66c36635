// TypeScript's utility types. They are ordinary declarations: the evaluator knows none by name.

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

type Parameters<Callee extends (...all: any) => any> = Callee extends (...all: infer All) => any ? All : never;
type ReturnType<Callee extends (...all: any) => any> = Callee extends (...all: any) => infer Result ? Result : any;
type ConstructorParameters<Class extends abstract new (...all: any) => any> = Class extends abstract new (...all: infer All) => any ? All : never;
type InstanceType<Class extends abstract new (...all: any) => any> = Class extends abstract new (...all: any) => infer Made ? Made : any;
type ThisParameterType<Callee> = Callee extends (this: infer Self, ...all: never) => any ? Self : unknown;
type OmitThisParameter<Callee> = unknown extends ThisParameterType<Callee> ? Callee : Callee extends (...all: infer All) => infer Result ? (...all: All) => Result : Callee;
type Awaited<Value> = Value extends { then(settled: infer Settled, ...rest: any): any } ? Settled extends (value: infer Inner, ...rest: any) => any ? Awaited<Inner> : never : Value;
type NoInfer<Source> = Source;
type WeakKey = object | symbol;

type Uppercase<Text extends string> = intrinsic;
type Lowercase<Text extends string> = intrinsic;
type Capitalize<Text extends string> = intrinsic;
type Uncapitalize<Text extends string> = intrinsic;

interface ThisType<Self> {}
