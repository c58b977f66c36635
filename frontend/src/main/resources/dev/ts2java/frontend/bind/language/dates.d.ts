// Dates.

interface Date {
  getTime(): number;
  getTimezoneOffset(): number;
  setTime(millis: number): number;
  getDay(): number;
  getUTCDay(): number;
  getFullYear(): number;
  getUTCFullYear(): number;
  getMonth(): number;
  getUTCMonth(): number;
  getDate(): number;
  getUTCDate(): number;
  getHours(): number;
  getUTCHours(): number;
  getMinutes(): number;
  getUTCMinutes(): number;
  getSeconds(): number;
  getUTCSeconds(): number;
  getMilliseconds(): number;
  getUTCMilliseconds(): number;
  setFullYear(year: number, month?: number, day?: number): number;
  setUTCFullYear(year: number, month?: number, day?: number): number;
  setMonth(month: number, day?: number): number;
  setUTCMonth(month: number, day?: number): number;
  setDate(day: number): number;
  setUTCDate(day: number): number;
  setHours(hour: number, minute?: number, second?: number, milli?: number): number;
  setUTCHours(hour: number, minute?: number, second?: number, milli?: number): number;
  setMinutes(minute: number, second?: number, milli?: number): number;
  setUTCMinutes(minute: number, second?: number, milli?: number): number;
  setSeconds(second: number, milli?: number): number;
  setUTCSeconds(second: number, milli?: number): number;
  setMilliseconds(milli: number): number;
  setUTCMilliseconds(milli: number): number;
  toString(): string;
  toDateString(): string;
  toISOString(): string;
  toTimeString(): string;
  toUTCString(): string;
  toJSON(key?: any): string;
  toLocaleString(locales?: string | string[], options?: Intl.DateTimeFormatOptions): string;
  toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
  toLocaleDateString(locales?: string | string[], options?: Intl.DateTimeFormatOptions): string;
  toLocaleDateString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
  toLocaleTimeString(locales?: string | string[], options?: Intl.DateTimeFormatOptions): string;
  toLocaleTimeString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
  valueOf(): number;
  [Symbol.toPrimitive](hint: "default" | "string"): string;
  [Symbol.toPrimitive](hint: "number"): number;
  [Symbol.toPrimitive](hint: string): string | number;
}
interface DateConstructor {
  readonly prototype: Date;
  new (): Date;
  new (from: number | string): Date;
  new (from: number | string | Date): Date;
  new (year: number, month: number, day?: number, hour?: number, minute?: number, second?: number, milli?: number): Date;
  (): string;
  now(): number;
  parse(text: string): number;
  UTC(year: number, month: number, day?: number, hour?: number, minute?: number, second?: number, milli?: number): number;
  UTC(year: number, month?: number, day?: number, hour?: number, minute?: number, second?: number, milli?: number): number;
}
declare var Date: DateConstructor;
