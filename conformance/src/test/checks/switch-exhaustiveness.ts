type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number } | { kind: "line" };

function unreachable(value: never): never {
  throw new Error(`Unexpected ${JSON.stringify(value)}`);
}

export function complete(shape: Shape): number {
  switch (shape.kind) {
    case "circle": return Math.PI * shape.radius ** 2;
    case "square": return shape.side ** 2;
    case "line": return 0;
  }
}

export function incomplete(shape: Shape): number { // TS2366
  switch (shape.kind) {
    case "circle": return shape.radius;
    case "square": return shape.side;
  }
}

export function forgotten(shape: Shape) {
  switch (shape.kind) {
    case "circle": return "round";
    case "square": return "angular";
    default: return unreachable(shape); // TS2345
  }
}

export function fallsThrough(shape: Shape) {
  switch (shape.kind) {
    case "circle":
      console.log(shape.radius);
    case "square":
      console.log(shape.side); // TS2339
      break;
    default:
      shape.kind satisfies "line";
  }
}

export function nullCases(size: "s" | "m" | null | undefined) {
  switch (size) {
    case null: return 0;
    case "s": return size.length;
    default: return size.length; // TS18048
  }
}

export function assignsInEveryCase(level: 1 | 2 | 3) {
  let all: string;
  let some: string;
  switch (level) {
    case 1: all = some = "low"; break;
    case 2: all = some = "middle"; break;
    case 3: all = "high"; break;
  }
  return all + some; // TS2454
}

export function onTrue(value: string | number[] | null) {
  switch (true) {
    case typeof value === "string": return value.trim();
    case value === null: return "";
    default: return value.join();
  }
}

export function inferred(shape: Shape, tone: "light" | "dark") {
  const colour = () => { switch (tone) { case "light": return "white"; case "dark": return "black"; } };
  const size = () => { switch (shape.kind) { case "circle": return shape.radius; } };
  return colour().length + size().toFixed(); // TS2532
}

export function assignedInEveryCase(side: "left" | "right") {
  let arrow: string | undefined;
  switch (side) {
    case "left": arrow = "<"; break;
    case "right": arrow = ">"; break;
  }
  return arrow.length;
}
