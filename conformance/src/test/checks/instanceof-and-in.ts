class HttpError extends Error {
  constructor(readonly status: number, readonly body?: string) {
    super(`HTTP ${status}`);
  }
}

class Timeout extends Error {
  waited = 0;
}

export function explain(error: HttpError | Timeout | string | null) {
  if (error instanceof HttpError) return error.body.length + error.status; // TS18048
  if (error instanceof Error) return error.waited;
  return error.length; // TS18047
}

export function subclass(error: Error | undefined) {
  if (error instanceof Timeout) console.log(error.waited);
  console.log(error.message); // TS18048
  if (!(error instanceof HttpError)) return error?.status; // TS2339
  return error.status;
}

export function builtIns(source: Date | RegExp | Map<string, number> | undefined) {
  if (source instanceof Date) return source.getFullYear();
  if (source instanceof Map) return source.get("year").toFixed(); // TS2532
  return source.source; // TS18048
}

type Contact = { email: string } | { phone: string; extension?: number } | { email?: string; street: string };

export function reach(contact: Contact) {
  if ("phone" in contact) return contact.phone + contact.extension.toFixed(); // TS18048
  if ("email" in contact) return contact.email.length; // TS18048
  return contact.street;
}

export function withoutGuard(contact: Contact | null) {
  if ("phone" in contact) console.log(contact.phone); // TS18047
  if (contact && !("street" in contact)) console.log(contact.email); // TS2339
}

export function arrays(input: string | string[] | null) {
  if (Array.isArray(input)) return input.map((it) => it.trim());
  return [input.trim()]; // TS18047
}

export function readonlyArrays(input: readonly number[] | undefined) {
  if (Array.isArray(input)) return input.length;
  return input.length; // TS18048
}

export function normalize<T>(input: T | T[] | undefined): T[] {
  if (input === undefined) return [];
  return Array.isArray(input) ? input : [input];
}

export function byConstructor(when: { id: number } | Date | string) {
  if (when.constructor === Date) when.getTime();
}

class Even {
  static [Symbol.hasInstance](value: unknown): value is number { return true; }
}
export const half = (value: unknown) => (value instanceof Even ? value.toFixed() : "");

export class Branded {
  #note: string | null = null;
  static noteOf(value: object) { return #note in value ? value.#note.trim() : ""; } // TS2531
}

export function total(counts: Iterable<number> | Record<string, number>) {
  if (Symbol.iterator in counts) return [...counts].length;
  return counts.all + counts.size.length; // TS2339
}
