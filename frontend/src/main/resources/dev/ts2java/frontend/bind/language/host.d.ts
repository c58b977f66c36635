// What every host provides. Installed declarations of these names take the place of ours.

interface Console {
  assert(condition?: boolean, ...values: any[]): void;
  clear(): void;
  count(label?: string): void;
  countReset(label?: string): void;
  debug(...values: any[]): void;
  dir(value?: any, options?: any): void;
  dirxml(...values: any[]): void;
  error(...values: any[]): void;
  group(...values: any[]): void;
  groupCollapsed(...values: any[]): void;
  groupEnd(): void;
  info(...values: any[]): void;
  log(...values: any[]): void;
  table(rows?: any, columns?: string[]): void;
  time(label?: string): void;
  timeEnd(label?: string): void;
  timeLog(label?: string, ...values: any[]): void;
  timeStamp(label?: string): void;
  trace(...values: any[]): void;
  warn(...values: any[]): void;
}
declare var console: Console;

declare function setTimeout(task: string | Function, delay?: number, ...all: any[]): number;
declare function setInterval(task: string | Function, delay?: number, ...all: any[]): number;
declare function clearTimeout(timer: number | undefined): void;
declare function clearInterval(timer: number | undefined): void;
declare function queueMicrotask(task: () => void): void;
declare function structuredClone<Value = any>(value: Value, options?: { transfer?: any[] }): Value;

interface TextEncoder {
  readonly encoding: string;
  encode(text?: string): Uint8Array<ArrayBuffer>;
  encodeInto(text: string, target: Uint8Array): TextEncoderEncodeIntoResult;
}
interface TextEncoderEncodeIntoResult { read: number; written: number }
declare var TextEncoder: { prototype: TextEncoder; new (): TextEncoder };
interface TextDecoder { readonly encoding: string; decode(bytes?: ArrayBufferLike | ArrayBufferView, options?: TextDecodeOptions): string }
interface TextDecodeOptions { stream?: boolean }
interface TextDecoderOptions { fatal?: boolean; ignoreBOM?: boolean }
declare var TextDecoder: { prototype: TextDecoder; new (encoding?: string, options?: TextDecoderOptions): TextDecoder };
declare function atob(encoded: string): string;
declare function btoa(bytes: string): string;
