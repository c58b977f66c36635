type Shape =
  | { kind: "circle"; radius: number }
  | { kind: "box"; width: number; height: number }
  | { kind: "text"; text: string | null; size: number };

function area(shape: Shape): number {
  switch (shape.kind) {
    case "circle":
      return 3 * shape.radius ** 2;
    // A box has no rounded corners.
    case "box":
      return shape.width * shape.height;
    case "text":
      return (shape.text?.length ?? 0) * shape.size;
  }
}

function name(shape: Shape): string {
  if (shape.kind === "circle") return "circle";
  if (shape.kind === "box") return `box ${shape.width}`;
  return `text ${shape.text} ${shape.size}`;
}

function firstBox(shapes: Shape[]): number {
  let passed = 0;
  for (const shape of shapes) {
    if (shape.kind === "box") break;
    else if (shape.kind === "circle") passed += 1;
    else passed += 10;
  }
  return passed;
}

function print(shape: Shape): void {
  if (shape.kind === "circle") console.log("round");
  else if (shape.kind === "box") console.log("square", shape.height);
  console.log("done");
}

type Result<T> = { ok: true; value: T } | { ok: false; error: string };
function shown<T>(result: Result<T>): string {
  switch (result.ok) {
    case true:
      return `ok ${result.value}`;
    case false:
      return result.error;
  }
}

function size(value: string | number | boolean): number {
  return typeof value === "string" ? value.length : typeof value === "number" ? value : 1;
}

const shapes: Shape[] = [
  { kind: "circle", radius: 2 },
  { kind: "text", text: null, size: 3 },
  { kind: "box", width: 2, height: 5 },
];
console.log(shapes.map(area), shapes.map(name), firstBox(shapes));
shapes.forEach(print);
console.log(shown({ ok: true, value: 1 }), shown({ ok: false, error: "no" }), size("ab"), size(7), size(true));
export {};
