declare function flip(): boolean;

export function branches() {
  let both: number;
  let one: number;
  if (flip()) both = one = 1;
  else both = 2;
  return both + one; // TS2454
}

export function exits() {
  let label: string;
  if (flip()) label = "yes";
  else return "";
  return label;
}

export function inLoop(values: number[]) {
  let last: number;
  let sum: number;
  let once: number;
  for (const value of values) {
    last = value;
    sum += value; // TS2454
  }
  do once = 1;
  while (flip());
  return last + once; // TS2454
}

export function admitsUndefined() {
  let optional: string | undefined;
  let nullable: string | null;
  let anything: any;
  let unknown: unknown;
  console.log(optional, anything, unknown);
  console.log(nullable); // TS2454
}

export function shortCircuit() {
  let size: number;
  if (flip() && (size = 3) > 2) console.log(size);
  return size; // TS2454
}

export function inClosure() {
  let assignedLater: string;
  let neverAssigned: string;
  const read = () => assignedLater + neverAssigned; // TS2454
  assignedLater = "ready";
  return read;
}

export function members() {
  let point: { x: number };
  point.x = 1; // TS2454
  let x: number, y: number;
  ({ x } = { x: 1 });
  return { x, y }; // TS2454
}

export function hoistedVar() {
  if (flip()) {
    var count = 1;
  }
  return count; // TS2454
}

let port: number;
console.log(port); // TS2454
port = 80;
console.log(port);
