export function unguarded(value: unknown) {
  console.log(value.length); // TS18046
  const text: string = value; // TS2322
  const anything: {} = value; // TS2322
  if (value != null) {
    const something: {} = value;
    console.log(something, value.toString());
  }
  if (value !== null) console.log(value.toString()); // TS18048
  return [text, anything];
}

export function parsed(json: string): string | null {
  const data: unknown = JSON.parse(json);
  if (typeof data !== "object") return null;
  if ("id" in data) console.log(data.id); // TS18047
  if (data === null || !("name" in data)) return null;
  console.log(data.age); // TS2339
  if (typeof data.name === "string") return data.name;
  return data.name; // TS2322
}

export function shapes(value: unknown) {
  if (Array.isArray(value)) return value.map((item) => item.id);
  if (value instanceof Date) return value.getTime();
  if (value && typeof value === "object") return Object.keys(value);
  if (value === "none") return value.length;
  if (typeof value === "function") return value();
  return undefined;
}

export function caught(work: () => void) {
  try {
    work();
  } catch (error) {
    console.log(error.message); // TS18046
    console.log(error instanceof Error ? error.message : String(error));
    console.log((error as Error).stack.length); // TS2532
  }
  try {
    work();
  } catch (error: any) {
    console.log(error.message.whatever);
  }
}

export function loose(value: any) {
  const count: number = value.a.b.c;
  if (value === null) console.log(value.length);
  if (typeof value === "string") console.log(value.toPrecision()); // TS2339
  if (value instanceof Error) console.log(value.mesage); // TS2551
  const impossible: never = value; // TS2322
  return [count, impossible];
}
