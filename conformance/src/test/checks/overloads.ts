function setting(name: string): string | undefined;
function setting(name: string, fallback: string): string;
function setting(name: string, fallback: number): number;
function setting(name: string, fallback?: string | number) {
  return name === "" ? fallback : name;
}

declare const maybe: string | null;

console.log(setting("host").length); // TS2532
console.log(setting("host", "localhost").length);
console.log(setting("port", 80).toFixed());
setting("host", null); // TS2769
setting(maybe); // TS2345
setting(); // TS2554

function trim(text: string): string;
function trim(text: null): null;
function trim(text: string | null): string | null {
  return text && text.trim();
}

export const trimmed: string = trim(" a ");
export const stillNull: string = trim(null); // TS2322
trim(maybe); // TS2769

interface Finder {
  find(id: number, options: { required: true }): Date;
  find(id: number, options?: { required?: boolean }): Date | null;
  each(kind: "name", visit: (name: string) => void): void;
  each(kind: "age", visit: (age: number | null) => void): void;
}

export function finding(finder: Finder, required: boolean) {
  finder.find(1, { required: true }).getTime();
  finder.find(1, { required }).getTime(); // TS2531
  finder.find(1).getTime(); // TS2531
  finder.each("name", (name) => name.trim());
  finder.each("age", (age) => age.toFixed()); // TS18047
}

class Money {
  constructor(cents: number);
  constructor(text: string, currency: string);
  constructor(readonly amount: number | string, readonly currency?: string) {}
}

new Money(100);
new Money("1.00", "EUR");
new Money("1.00", maybe); // TS2345
new Money(null); // TS2345

new Date(maybe); // TS2769
"a-b".replace("-", maybe); // TS2769
"a-b".split(maybe); // TS2769
["a"].concat(maybe); // TS2769

interface Clock { start(): number }
interface Clock { start(): number | null }
export const started = (clock: Clock) => clock.start().toFixed(); // TS2531
