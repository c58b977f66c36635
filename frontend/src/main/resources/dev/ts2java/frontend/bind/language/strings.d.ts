// Strings.

interface String extends Iterable<string> {
  readonly length: number;
  readonly [position: number]: string;
  at(position: number): string | undefined;
  charAt(position: number): string;
  charCodeAt(position: number): number;
  codePointAt(position: number): number | undefined;
  concat(...more: string[]): string;
  endsWith(part: string, end?: number): boolean;
  includes(part: string, from?: number): boolean;
  indexOf(part: string, from?: number): number;
  isWellFormed(): boolean;
  lastIndexOf(part: string, from?: number): number;
  localeCompare(other: string, locales?: string | string[], options?: Intl.CollatorOptions): number;
  localeCompare(other: string, locales?: Intl.LocalesArgument, options?: Intl.CollatorOptions): number;
  match(pattern: string | RegExp): RegExpMatchArray | null;
  match(pattern: { [Symbol.match](text: string): RegExpMatchArray | null }): RegExpMatchArray | null;
  matchAll(pattern: RegExp): RegExpStringIterator<RegExpExecArray>;
  normalize(form: "NFC" | "NFD" | "NFKC" | "NFKD"): string;
  normalize(form?: string): string;
  padEnd(length: number, filler?: string): string;
  padStart(length: number, filler?: string): string;
  repeat(times: number): string;
  replace(found: string | RegExp, by: string): string;
  replace(found: string | RegExp, by: (match: string, ...rest: any[]) => string): string;
  replace(found: { [Symbol.replace](text: string, by: string): string }, by: string): string;
  replace(found: { [Symbol.replace](text: string, by: (match: string, ...rest: any[]) => string): string }, by: (match: string, ...rest: any[]) => string): string;
  replaceAll(found: string | RegExp, by: string): string;
  replaceAll(found: string | RegExp, by: (match: string, ...rest: any[]) => string): string;
  search(pattern: string | RegExp): number;
  search(pattern: { [Symbol.search](text: string): number }): number;
  slice(from?: number, to?: number): string;
  split(by: string | RegExp, limit?: number): string[];
  split(by: { [Symbol.split](text: string, limit?: number): string[] }, limit?: number): string[];
  startsWith(part: string, from?: number): boolean;
  substr(from: number, length?: number): string;
  substring(from: number, to?: number): string;
  toLocaleLowerCase(locales?: string | string[]): string;
  toLocaleLowerCase(locales?: Intl.LocalesArgument): string;
  toLocaleUpperCase(locales?: string | string[]): string;
  toLocaleUpperCase(locales?: Intl.LocalesArgument): string;
  toLowerCase(): string;
  toString(): string;
  toUpperCase(): string;
  toWellFormed(): string;
  trim(): string;
  trimEnd(): string;
  trimLeft(): string;
  trimRight(): string;
  trimStart(): string;
  valueOf(): string;
  [Symbol.iterator](): StringIterator<string>;
  // The HTML methods of Annex B.
  anchor(name: string): string; fontcolor(color: string): string; link(url: string): string;
  fontsize(size: number): string; fontsize(size: string): string;
  big(): string; blink(): string; bold(): string; fixed(): string; italics(): string;
  small(): string; strike(): string; sub(): string; sup(): string;
}
interface StringConstructor {
  readonly prototype: String;
  new (value?: any): String;
  (value?: any): string;
  fromCharCode(...units: number[]): string;
  fromCodePoint(...points: number[]): string;
  raw(template: { raw: readonly string[] | ArrayLike<string> }, ...values: any[]): string;
}
declare var String: StringConstructor;
interface TemplateStringsArray extends ReadonlyArray<string> { readonly raw: readonly string[] }

declare function decodeURI(text: string): string;
declare function decodeURIComponent(text: string): string;
declare function encodeURI(text: string): string;
declare function escape(text: string): string;
declare function unescape(text: string): string;
declare function encodeURIComponent(part: string | number | boolean): string;
