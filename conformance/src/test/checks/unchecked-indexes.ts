// options: {"noUncheckedIndexedAccess": true}
declare const names: string[];
declare const ages: Record<string, number>;
declare const seats: Record<"front" | "back", number>;
declare const point: [number, number];
declare const path: [string, ...string[]];

names[0].trim(); // TS2532
names[0]?.trim();
names[0]!.trim();
ages.kim.toFixed(); // TS18048
ages["kim"].toFixed(); // TS2532
seats.front.toFixed();
point[1].toFixed();
path[0].trim();
path[1].trim(); // TS2532
"text"[0].trim(); // TS2532
/(a)/.exec("a")?.[0].trim();
/(a)/.exec("a")?.[1].trim(); // TS2532

export function loops() {
  for (const name of names) name.trim();
  for (let i = 0; i < names.length; i++) names[i].trim(); // TS2532
  for (const key in ages) ages[key].toFixed(); // TS2532
  if (names.length > 0) names[0].trim(); // TS2532
  if (names[0]) names[0].trim();
  return names.map((name) => name.trim());
}

export function patterns() {
  const [first, second = "", ...others] = names;
  const { kim } = ages;
  const [x, y] = point;
  return first.length + second.length + others.length + kim + x + y; // TS18048 TS18048
}

export function writes(key: string) {
  names[0] = undefined; // TS2322
  ages[key]++; // TS2532
  ages[key] = (ages[key] ?? 0) + 1;
  ages[key].toFixed();
}

export function matrix(cells: number[][], row: number, side: "front" | "back") {
  const value: number = cells[row][0]; // TS2322 TS2532
  return value + (cells[row]?.[0] ?? 0) + seats[side] + point[row]; // TS2532
}

export function first<T>(items: T[]): T {
  return items[0]; // TS2322
}

export const [wholeMatch] = "x".match(/a/) || [""];
wholeMatch.length;
