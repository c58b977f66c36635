function assert(condition: unknown, message?: string): asserts condition {
  if (!condition) throw new Error(message);
}

function assertPresent<T>(value: T, name: string): asserts value is NonNullable<T> {
  if (value == null) throw new Error(`${name} is missing`);
}

function assertNotNull<T>(value: T | null): asserts value is T {
  if (value === null) throw new Error("null");
}

function assertText(value: unknown): asserts value is string {
  assert(typeof value === "string");
}

function check(condition: unknown): void {
  if (!condition) throw new Error("failed");
}

const ensure: (condition: unknown) => asserts condition = assert;

export function conditions(a: string | null, b?: number, c?: Date, d?: string[]) {
  console.log(a.length); // TS18047
  assert(a !== null && b !== undefined, "both are needed");
  console.log(a.length + b);
  check(c);
  console.log(c.getTime()); // TS18048
  ensure(d?.length);
  console.log(d.join());
}

export function values(row: { id?: string | null; note?: string | null }, raw: unknown) {
  assertPresent(row.id, "id");
  assertNotNull(row.note);
  assertText(raw);
  return row.id.length + row.note.length + raw.length; // TS18048
}

export function oneBranch(name: string | null, strict: boolean) {
  if (strict) assertPresent(name, "name");
  return name.length; // TS18047
}

export function impossible(name: string | null): string {
  if (name !== null) return name;
  assert(false, "no name");
}

export class Printer {
  port: { write(text: string): void } | null = null;

  assertOpen(): asserts this is { port: {} } {
    assert(this.port);
  }

  private require<T>(value: T | undefined): asserts value is T {
    assert(value !== undefined);
  }

  print(text?: string) {
    this.port.write(""); // TS2531
    this.require(text);
    this.assertOpen();
    this.port.write(text);
  }
}

namespace Expect {
  export function truthy(value: unknown): asserts value {
    assert(value);
  }
}

export function qualified(printer: Printer, text?: string) {
  Expect.truthy(text);
  printer.assertOpen();
  printer.port.write(text);
}
