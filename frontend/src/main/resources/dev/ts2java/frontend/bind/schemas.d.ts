// What a program sees of its schemas once they are expanded. Only added code can name these.

export interface Schema<T> {
  parse(value: unknown): T;
  safeParse(value: unknown): ParseResult<T>;
  accepts(value: unknown): value is T;
  Check(value: unknown): value is T;
}

export type ParseResult<T> = ParseSuccess<T> | ParseFailure<T>;

// zod calls the value "data", and valibot "output".
export interface ParseSuccess<T> {
  success: true;
  data: T;
  output: T;
  error?: undefined;
  issues?: undefined;
}

export interface ParseFailure<T> {
  success: false;
  data?: undefined;
  output?: undefined;
  error: SchemaFailure;
  issues: SchemaIssue[];
}

export interface SchemaFailure extends Error {
  issues: SchemaIssue[];
  errors: SchemaIssue[];
}

export declare var SchemaFailure: { new (issues: never): SchemaFailure; prototype: SchemaFailure };

export declare function isSchemaFailure(value: unknown): value is SchemaFailure;

// zod calls the kind of an issue "code", and valibot "type".
export interface SchemaIssue {
  code: string;
  type: string;
  message: string;
  path: {}[];
  input: unknown;
}

// What a refinement reports to.
export interface SchemaIssues {
  addIssue(issue: unknown): void;
  push(issue: unknown): void;
  issues: SchemaIssues;
}

// Ends a transform that has reported an issue, as returning z.NEVER does.
export declare function abort(): never;

// Stands in for code that has been refused.
export declare function refused(): never;

export type ErrorMapContext = { defaultError: string; data: unknown };

export type ResultOf<F> = F extends (...values: any) => infer R ? R : never;
export type Defined<T> = T extends undefined ? never : T;
export type NotNull<T> = T extends null ? never : T;

// The platform's URL, which refinements often look into.
export interface Url {
  readonly href: string;
  readonly protocol: string;
  readonly username: string;
  readonly password: string;
  readonly host: string;
  readonly hostname: string;
  readonly port: string;
  readonly origin: string;
  readonly pathname: string;
  readonly search: string;
  readonly hash: string;
  toString(): string;
}

export declare var Url: { new (text: string | Url): Url; canParse(text: string | Url): boolean; prototype: Url };
