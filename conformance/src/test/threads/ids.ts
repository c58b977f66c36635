let counter = 0;
const seen = new Map<string, number>();
const WORD = /\w+/g;
const SPACE = /\s+/g;
const SQUARES = squares();
const DEFAULTS = { retries: 1, name: "x" };

function squares(): number[] {
  const all: number[] = [];
  for (let i = 0; i < 10; i++) all.push(i * i);
  return all;
}
function bump(): number { return ++counter; }
function makeTicker(): () => number { let ticks = 0; return () => ++ticks; }
export const tick = makeTicker();

export function next(): number { return bump(); }
export function remember(name: string): number { seen.set(name, seen.size); return seen.size; }
export function words(text: string): string[] {
  const found: string[] = [];
  for (let match = WORD.exec(text); match !== null; match = WORD.exec(text)) found.push(match[0]);
  return found;
}
export function during(callback: () => void): number { callback(); return bump(); }
export function* ids(): Generator<number> { while (true) yield ++counter; }
export async function nextAfterAMicrotask(): Promise<number> {
  const before = counter;
  await Promise.resolve();
  return (counter = before + 1);
}
export async function nextAfter(ready: Promise<string>): Promise<number> { await ready; return bump(); }
export async function nextAfterATimer(): Promise<number> { await sleep(1); return bump(); }
export async function duringAsync(callback: () => number): Promise<number> {
  await sleep(1);
  bump();
  return callback();
}
export function nextWithRetry(): Promise<number> { return retry(async () => bump()); }

export class Entity { constructor(readonly key: string) {} }
export class User extends Entity {
  static made = 0;
  readonly id = bump();
  constructor() { super(`u${bump()}`); User.made++; }
}

// None of these reaches state that changes.
export function squeeze(text: string): string { return text.replace(SPACE, " "); }
export function square(n: number, callback: () => void): number { callback(); return SQUARES[n]; }
export function named(name: string): string { const own = { ...DEFAULTS }; own.name = name; return own.name; }
export function sleep(ms: number): Promise<void> { return new Promise((resolve) => setTimeout(resolve, ms)); }
export async function retry<T>(task: () => Promise<T>): Promise<T> {
  try { return await task(); } catch { return await task(); }
}
export async function twice(callback: () => number): Promise<number> {
  const first = callback();
  await sleep(1);
  return first + callback();
}
export function count(all: Promise<string>[]): Promise<number> {
  let done = 0;
  return Promise.all(all.map((it) => it.then(() => { done++; }))).then(() => done);
}
function last<T>(items: T[]): T { return items[items.length - 1]; }
export function lastSquare(): number { return last(SQUARES); }
export function addName(names: string[]): string { names.push("x"); return last(names); }
