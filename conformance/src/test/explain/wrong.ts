// Each exported function is wrong at one place, and is named after the rule for that place.
interface Door { key: string | null }
interface Stock { /** @integer */ count: number }
interface Box<T> { content: T }
enum Colour { Red = "red" }
class Animal { legs = 4 }
class Bird extends Animal { wings = 2 }

function none(): string | null { return null; }
function anything(): any { return 5; }
function animal(): Animal { return new Animal(); }
function text(): string { return "blue"; }
function lock(door: Door): void { door.key = null; }
function pass<T>(value: unknown): T { return value as T; }
function box(): Box<unknown> { return { content: 5 }; }

export function assertion(): string { return none()!; }
export function assertedNothing(): string { return null!; }
export function checkedCast(): string { return anything() as string; }
export function jsonCast(): Door { return JSON.parse("{}") as Door; }
export function classCast(): number { return (animal() as Bird).wings; }
export function enumCast(): Colour { return text() as Colour; }
export function nullCast(): string { return none() as string; }
export function erasedCast(): number { return pass<string>(5).length; }
export function viewCast(): number { return (box() as Box<string>).content.length; }
export function definite(): number { let name!: string; return name.length; }
export function elementCheck(): number { return [text()][text().length * 2].length; }
export function typeCheck(): string { return anything(); }
export function integerCheck(): Stock { return { count: text().length / 8 }; }
export function presenceCheck(): number {
  const door: Door = { key: text() };
  if (door.key === null) return 0;
  lock(door);
  return door.key.length;
}
