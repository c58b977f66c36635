interface Settings { theme?: string; flags?: Record<string, boolean>; size: number }
interface User { id: number; name: string; tags: string[]; boss?: User }
function themeOf(raw: unknown): string {
  const settings = raw as Settings;
  if (!settings) return "none";
  return settings.theme ?? "light";
}
function nameOf(users: Map<number, User>, id: number): string {
  return (users.get(id) as User)?.name ?? "nobody";
}
function count(names?: readonly string[] | null): number {
  return ((names as string[]) || []).length;
}
function flagsOf(settings: Settings): Record<string, boolean> {
  return { beta: false, ...(settings.flags as Record<string, boolean>) };
}
console.log(themeOf(null), themeOf(undefined), themeOf({ size: 1, theme: "dark" }));
const ann: User = { id: 1, name: "Ann", tags: ["admin"] };
console.log(nameOf(new Map([[1, ann]]), 1), nameOf(new Map(), 2));
console.log(count(["a"]), count(), count(null));
console.log(flagsOf({ size: 1 }), flagsOf({ size: 1, flags: { beta: true } }));
console.log("12" as unknown as number, JSON.stringify(ann.tags as unknown as User));

function kindOf<T extends object>(value: T): string {
  if (value instanceof Set) return "set of " + value.size;
  if (value instanceof Date) return "date";
  return Array.isArray(value) ? "array" : "object";
}
function sizeOf(items: Iterable<string>): number {
  return items instanceof Set ? items.size : Array.isArray(items) ? -items.length : 0;
}
console.log(kindOf(new Set([1])), kindOf(new Date(0)), kindOf([1]), kindOf(ann));
console.log(sizeOf(new Set(["a", "b"])), sizeOf(["a"]));

const RATES: Record<string, number> = { de: 19 };
const rateOf = (code?: string) => (code && RATES[code]) || 0;
const either = (code: string, first: boolean) => (first ? RATES[code] : RATES.de) ?? -1;
console.log(rateOf("de"), rateOf("fr"), rateOf(), either("fr", true), either("fr", false));

function getErrorMessage(e: unknown): string {
  if (typeof e === "string") return e;
  if ((e as Error)?.message) return (e as Error).message;
  if ((e as { code?: number }).code !== undefined) return "code " + (e as { code: number }).code;
  return "unknown";
}
console.log(getErrorMessage("s"), getErrorMessage(new Error("m")), getErrorMessage({ message: "o" }), getErrorMessage({ code: 4 }), getErrorMessage(5));
interface Paid { kind: "paid"; at: number } interface Open { kind: "open"; due: number }
const isPaid = (x: Paid | Open): x is Paid => (x as Paid).at !== undefined;
console.log(isPaid({ kind: "open", due: 1 }), isPaid({ kind: "paid", at: 1 }));
interface Pet { name: string } interface Dog extends Pet { bark(): string }
const isDog = (p: Pet): p is Dog => typeof (p as Dog).bark === "function";
const rex: Dog = { name: "r", bark: () => "w" };
console.log(isDog({ name: "c" }), isDog(rex));
function isUser(v: unknown): v is { id: number } { return typeof v === "object" && v !== null && typeof (v as { id: unknown }).id === "number"; }
console.log(isUser({ id: 1 }), isUser({ id: "1" }), isUser({}));
class HttpError extends Error { constructor(readonly status: number) { super("http"); } }
function statusOf(fail: () => never): number {
  try { fail(); } catch (error) { return (error as HttpError).status ?? 500; }
}
console.log(statusOf(() => { throw new HttpError(404); }), statusOf(() => { throw new Error("other"); }));
