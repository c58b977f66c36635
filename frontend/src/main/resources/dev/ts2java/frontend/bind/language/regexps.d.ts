// Regular expressions.

interface RegExp {
  readonly source: string;
  readonly flags: string;
  readonly dotAll: boolean;
  readonly global: boolean;
  readonly hasIndices: boolean;
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly sticky: boolean;
  readonly unicode: boolean;
  readonly unicodeSets: boolean;
  lastIndex: number;
  compile(source: string, flags?: string): this;
  exec(text: string): RegExpExecArray | null;
  test(text: string): boolean;
  [Symbol.match](text: string): RegExpMatchArray | null;
  [Symbol.matchAll](text: string): RegExpStringIterator<RegExpExecArray>;
  [Symbol.replace](text: string, by: string): string;
  [Symbol.replace](text: string, by: (match: string, ...rest: any[]) => string): string;
  [Symbol.search](text: string): number;
  [Symbol.split](text: string, limit?: number): string[];
}
interface RegExpMatchArray extends Array<string> { 0: string; index?: number; input?: string; groups?: { [name: string]: string }; indices?: RegExpIndicesArray }
interface RegExpExecArray extends Array<string> { 0: string; index: number; input: string; groups?: { [name: string]: string }; indices?: RegExpIndicesArray }
interface RegExpIndicesArray extends Array<[number, number] | undefined> { groups?: { [name: string]: [number, number] } }
interface RegExpConstructor {
  readonly prototype: RegExp;
  readonly [Symbol.species]: RegExpConstructor;
  new (source: string, flags?: string): RegExp;
  new (source: RegExp | string, flags?: string): RegExp;
  (source: string, flags?: string): RegExp;
  (source: RegExp | string, flags?: string): RegExp;
  escape(text: string): string;
  // The legacy record of the last match.
  $1: string; $2: string; $3: string; $4: string; $5: string; $6: string; $7: string; $8: string; $9: string;
  input: string; lastMatch: string; lastParen: string; leftContext: string; rightContext: string;
  $_: string; "$&": string; "$+": string; "$`": string; "$'": string;
}
declare var RegExp: RegExpConstructor;
