export function constrained<T extends string | null>(value: T) {
  console.log(value.length); // TS18047
  if (value !== null) console.log(value.length);
  const text: string = value; // TS2322
  const defaulted: string = value ?? "";
  return text + defaulted;
}

export function objectOrNothing<T extends { id: number } | undefined>(row: T) {
  const id: number = row?.id; // TS2322
  if (row) return row.id;
  return id + row.id; // TS18048
}

export function unconstrained<T>(value: T) {
  console.log(value.toString()); // TS2339
  const something: {} = value; // TS2322
  if (value != null) console.log(value.toString());
  return something;
}

export function required<T>(value: T): NonNullable<T> {
  if (value === null || value === undefined) throw new Error("missing");
  return value;
}

export function halfRequired<T>(value: T): NonNullable<T> {
  if (value === null) throw new Error("missing");
  return value; // TS2322
}

export function orElse<T>(value: T | null | undefined, fallback: T): T {
  return value ?? fallback;
}

export function forgetsDefault<T>(items: T[]): T {
  if (items.length === 0) return null; // TS2322
  return items.pop(); // TS2322
}

export function property<T extends { name?: string }>(item: T) {
  if (item.name) console.log(item.name.length);
  return item.name.length; // TS18048
}

class Box<T> {
  constructor(public value: T) {}

  map<U>(change: (value: NonNullable<T>) => U): Box<U | undefined> {
    return new Box(this.value == null ? undefined : change(this.value));
  }
}

function strict<T extends {}>(value: T): T {
  return value;
}

declare const nickname: string | null;

console.log(required(nickname).length, orElse(nickname, "none").length);
console.log(orElse(nickname, null).length); // TS2531
console.log(new Box(nickname).value.length); // TS2531
console.log(new Box(nickname).map((it) => it.length).value.toFixed()); // TS2532
console.log(strict(nickname)); // TS2345
new Box("text").value = null; // TS2322

export function resultOf<F extends () => unknown>(call: F): ReturnType<F> { return null; } // TS2322
export function anyValueOf<T, K extends keyof T>(owner: T, key: keyof T): T[K] { return owner[key]; } // TS2322
export function firstOf<T extends string[]>(): T[number] { return ""; }
export function wrapped<K extends "a" | "b">(key: K): "%a" | "%b" { return `%${key}`; }

declare function listOf<T, Id extends string>(items: readonly T[] | Record<Id, T>): readonly T[];
export function each<T, Id extends string>(items: readonly T[] | Record<Id, T>) {
  items = listOf(items);
  return [...items];
}
