// The everyday calls that browsers and Node share: fetching, addresses, text, time and chance.

interface URL extends __Web.Address { password: string; username: string; readonly searchParams: URLSearchParams; toJSON(): string }
declare var URL: __Web.URLClass;
interface URLSearchParams extends __Web.Pairs<string> {
  readonly size: number;
  append(name: string, value: string): void;
  delete(name: string, value?: string): void;
  getAll(name: string): string[];
  has(name: string, value?: string): boolean;
  set(name: string, value: string): void;
  sort(): void;
}
declare var URLSearchParams: { prototype: URLSearchParams; new (from?: string[][] | Record<string, string> | string | URLSearchParams): URLSearchParams };

interface Blob { readonly size: number; readonly type: string; arrayBuffer(): Promise<ArrayBuffer>; slice(from?: number, to?: number, type?: string): Blob; text(): Promise<string> }
declare var Blob: { prototype: Blob; new (parts?: any[], options?: any): Blob };
interface File extends Blob { readonly lastModified: number; readonly name: string }
declare var File: { prototype: File; new (parts: any[], name: string, options?: any): File };
type FormDataEntryValue = File | string;
interface FormData extends __Web.Pairs<FormDataEntryValue> {
  append(name: string, value: string | Blob, fileName?: string): void;
  delete(name: string): void;
  getAll(name: string): FormDataEntryValue[];
  has(name: string): boolean;
  set(name: string, value: string | Blob, fileName?: string): void;
}
declare var FormData: { prototype: FormData; new (form?: HTMLFormElement, submitter?: HTMLElement | null): FormData };

type HeadersInit = [string, string][] | Record<string, string> | Headers;
interface Headers extends __Web.Pairs<string> {
  append(name: string, value: string): void;
  delete(name: string): void;
  has(name: string): boolean;
  set(name: string, value: string): void;
}
declare var Headers: { prototype: Headers; new (from?: HeadersInit): Headers };
interface RequestInit {
  body?: any; cache?: any; credentials?: "include" | "omit" | "same-origin"; headers?: HeadersInit; integrity?: string; keepalive?: boolean;
  method?: string; mode?: any; priority?: any; redirect?: any; referrer?: string; referrerPolicy?: any; signal?: AbortSignal | null;
}
type RequestInfo = Request | string;
interface Request extends __Web.Message { readonly method: string; readonly signal: AbortSignal; clone(): Request }
declare var Request: { prototype: Request; new (target: RequestInfo | URL, init?: RequestInit): Request };
interface ResponseInit { headers?: HeadersInit; status?: number; statusText?: string }
interface Response extends __Web.Message { readonly ok: boolean; readonly redirected: boolean; readonly status: number; readonly statusText: string; clone(): Response }
declare var Response: __Web.ResponseClass;
interface ReadableStream<Chunk = any> { readonly locked: boolean; cancel(reason?: any): Promise<void>; getReader(options?: any): any }
declare function fetch(target: RequestInfo | URL, init?: RequestInit): Promise<Response>;

interface AbortController { readonly signal: AbortSignal; abort(reason?: any): void }
declare var AbortController: __Web.Class<AbortController>;
interface AbortSignal extends EventTarget { readonly aborted: boolean; readonly reason: any; onabort: ((event: Event) => any) | null; throwIfAborted(): void }
declare var AbortSignal: __Web.AbortSignalClass;

interface Performance { readonly timeOrigin: number; now(): number }
declare var performance: Performance;
interface Crypto { getRandomValues<View extends ArrayBufferView>(view: View): View; randomUUID(): `${string}-${string}-${string}-${string}-${string}` }
declare var crypto: Crypto;

declare namespace __Web {
  interface Address { hash: string; host: string; hostname: string; href: string; readonly origin: string; pathname: string; port: string; protocol: string; search: string }
  interface Pairs<Value> {
    get(name: string): Value | null;
    forEach(visit: (value: Value, name: string, all: this) => void, self?: any): void;
    entries(): ArrayIterator<[string, Value]>;
    keys(): ArrayIterator<string>;
    values(): ArrayIterator<Value>;
    [Symbol.iterator](): ArrayIterator<[string, Value]>;
  }
  interface Message {
    readonly body: ReadableStream<Uint8Array<ArrayBuffer>> | null;
    readonly bodyUsed: boolean;
    readonly headers: Headers;
    readonly url: string;
    arrayBuffer(): Promise<ArrayBuffer>;
    blob(): Promise<Blob>;
    formData(): Promise<FormData>;
    json(): Promise<any>;
    text(): Promise<string>;
  }
  interface URLClass {
    prototype: URL;
    new (url: string | URL, base?: string | URL): URL;
    canParse(url: string | URL, base?: string | URL): boolean;
    createObjectURL(source: any): string;
    parse(url: string | URL, base?: string | URL): URL | null;
    revokeObjectURL(url: string): void;
  }
  interface ResponseClass {
    prototype: Response;
    new (body?: any, init?: ResponseInit): Response;
    error(): Response;
    json(data: any, init?: ResponseInit): Response;
    redirect(url: string | URL, status?: number): Response;
  }
  interface AbortSignalClass extends Class<AbortSignal> { abort(reason?: any): AbortSignal; any(signals: AbortSignal[]): AbortSignal; timeout(delay: number): AbortSignal }
}
