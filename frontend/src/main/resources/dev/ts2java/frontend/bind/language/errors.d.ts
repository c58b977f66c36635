// Errors.

interface Error {
  name: string;
  message: string;
  stack?: string;
  cause?: unknown;
}
interface ErrorOptions { cause?: unknown }
interface ErrorConstructor extends __Base.ErrorClass<Error> { isError(value: unknown): value is Error }
declare var Error: ErrorConstructor;

interface EvalError extends Error {}
interface EvalErrorConstructor extends __Base.ErrorClass<EvalError>, ErrorConstructor { readonly prototype: EvalError }
declare var EvalError: EvalErrorConstructor;

interface RangeError extends Error {}
interface RangeErrorConstructor extends __Base.ErrorClass<RangeError>, ErrorConstructor { readonly prototype: RangeError }
declare var RangeError: RangeErrorConstructor;

interface ReferenceError extends Error {}
interface ReferenceErrorConstructor extends __Base.ErrorClass<ReferenceError>, ErrorConstructor { readonly prototype: ReferenceError }
declare var ReferenceError: ReferenceErrorConstructor;

interface SyntaxError extends Error {}
interface SyntaxErrorConstructor extends __Base.ErrorClass<SyntaxError>, ErrorConstructor { readonly prototype: SyntaxError }
declare var SyntaxError: SyntaxErrorConstructor;

interface TypeError extends Error {}
interface TypeErrorConstructor extends __Base.ErrorClass<TypeError>, ErrorConstructor { readonly prototype: TypeError }
declare var TypeError: TypeErrorConstructor;

interface URIError extends Error {}
interface URIErrorConstructor extends __Base.ErrorClass<URIError>, ErrorConstructor { readonly prototype: URIError }
declare var URIError: URIErrorConstructor;

interface AggregateError extends Error { errors: any[] }
interface AggregateErrorConstructor {
  readonly prototype: AggregateError;
  new (errors: Iterable<any>, message?: string): AggregateError;
  new (errors: Iterable<any>, message?: string, options?: ErrorOptions): AggregateError;
  (errors: Iterable<any>, message?: string): AggregateError;
  (errors: Iterable<any>, message?: string, options?: ErrorOptions): AggregateError;
}
declare var AggregateError: AggregateErrorConstructor;

interface SuppressedError extends Error { error: any; suppressed: any }
interface SuppressedErrorConstructor {
  readonly prototype: SuppressedError;
  new (error: any, suppressed: any, message?: string): SuppressedError;
  (error: any, suppressed: any, message?: string): SuppressedError;
}
declare var SuppressedError: SuppressedErrorConstructor;

declare namespace __Base {
  // Two overloads take a message, so that a wrong one is TS2769, as in tsc.
  interface ErrorClass<Made> {
    readonly prototype: Made;
    new (message?: string): Made;
    new (message?: string, options?: ErrorOptions): Made;
    (message?: string): Made;
    (message?: string, options?: ErrorOptions): Made;
  }
}
