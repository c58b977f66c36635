function pad(text: string, width: number, fill = " ", side?: "left" | "right") {
  return side === "left" ? text.padStart(width, fill) : text.padEnd(width, fill);
}

function sum(first: number, ...rest: number[]) {
  return rest.reduce((total, it) => total + it, first);
}

function explicit(limit: number | undefined, done: void) {
  return limit;
}

declare const width: number | undefined;
declare const text: string | null;

pad("a", 3);
pad("a"); // TS2554
pad("a", 3, ".", "left", true); // TS2554
pad("a", 3, undefined, undefined);
pad("a", 3, null); // TS2345
pad(text, width); // TS2345
pad(
  "a",
  width, // TS2345
);

sum(); // TS2555
sum(1, 2, width); // TS2345
sum(1, ...[2, 3]);
sum(1, ...[2, width]); // TS2345
explicit(undefined);
explicit(); // TS2554

const spec = ["a", 3] as const;
pad(...spec);
pad(...spec, ".");
pad.call(undefined, "a", width); // TS2345
pad.apply(undefined, ["a", 3]);
export const padded: string = pad.bind(undefined, "a")(3);

class Range {
  constructor(readonly from: number, readonly to = from) {}
}

new Range(1);
new Range(); // TS2554
new Range(width); // TS2345

export function defaultFirst(step = 1, count: number) {
  return step * count;
}

defaultFirst(undefined, 2);
defaultFirst(2); // TS2554

function sql(parts: TemplateStringsArray, ...values: (string | number)[]) {
  return parts.join("?") + values.length;
}

sql`select ${1} from ${"users"}`;
sql`select ${text}`; // TS2345

class NeedsNew {}
NeedsNew(); // TS2348
new Promise<string>((resolve) => resolve()); // TS2794
