// Just enough of a schema library for schemas.ts. It is known as zod by ZodType and ZodPipe.
export interface ZodType<T> {
  _zod: { output: T };
  min(limit: number): this;
  int(): this;
  regex(pattern: RegExp): this;
  refine(test: (value: T) => boolean, message: string): this;
  optional(): ZodType<T | undefined>;
  default(value: T): ZodType<T>;
}
export interface ZodPipe {}
export type infer<S> = S extends ZodType<infer T> ? T : never;
export function string(): ZodType<string>;
export function email(): ZodType<string>;
export function number(): ZodType<number>;
export function array<T>(item: ZodType<T>): ZodType<T[]>;
export function object<S>(shape: S): ZodType<{ [K in keyof S]: S[K] extends ZodType<infer T> ? T : never }>;
