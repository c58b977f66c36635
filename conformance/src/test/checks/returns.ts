declare function flip(): boolean;
declare function lookup(): string | undefined;

export function sometimes(): string { // TS2366
  if (flip()) return "yes";
}

export function admitsUndefined(): string | undefined {
  if (flip()) return "yes";
}

export function admitsOnlyNull(): string | null { // TS2366
  if (flip()) return "yes";
}

export function none(): number { // TS2355
  console.log("nothing");
}

export function onlyUndefined(): undefined {}

export function bare(): string {
  if (flip()) return; // TS2322
  return null; // TS2322
}

export function throws(): string {
  throw new Error("not today");
}

export function forever(): string {
  while (true) {
    if (flip()) return "done";
  }
}

export function eachBranch(): string {
  return flip()
    ? lookup() // TS2322
    : "fixed";
}

export async function later(): Promise<string> { // TS2366
  if (flip()) return lookup(); // TS2322
}

export async function laterNothing(): Promise<void> {
  if (flip()) return;
}

function inferredSometimes() {
  if (flip()) return "yes";
}

function inferredNull() {
  if (flip()) return null;
  return { size: 1 };
}

function inferredShapes() {
  return flip() ? { value: 1 } : { error: "none" };
}

console.log(inferredSometimes().length, inferredNull().size, inferredShapes().value.toFixed()); // TS2532 TS2531 TS2532

export function factorial(n: number): number {
  return n <= 1 ? 1 : n * factorial(n - 1);
}

export function depth(n: number) { // TS7023
  return n === 0 ? null : { below: depth(n - 1) };
}
