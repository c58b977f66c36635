interface Headers { "content-type"?: string; accept: string | null }

const ACCEPT = "accept";
enum Slot { Main = "main", Side = "side" }

export function literalKeys(headers: Headers) {
  if (headers["content-type"]) console.log(headers["content-type"].length);
  if (headers["accept"]) console.log(headers.accept.length);
  if (headers.accept) console.log(headers[ACCEPT].length);
  console.log(headers["content-type"].length); // TS2532
  console.log(headers["cookie"]); // TS7053
}

export function enumKeys(menu: Partial<Record<Slot, string>>) {
  if (menu[Slot.Main]) console.log(menu[Slot.Main].length, menu[Slot.Side].length); // TS2532
}

export function stableKey(table: Record<string, string | null>, key: string) {
  if (table[key] !== null) console.log(table[key].length);
  for (const name of Object.keys(table)) {
    if (table[name]) console.log(table[name].length, table[key].length); // TS2531
  }
}

export function changingKey(cells: (string | null)[]) {
  for (let i = 0; i < cells.length; i++) {
    if (cells[i] !== null) console.log(cells[i].length); // TS2531
  }
  if (cells[0] !== null) console.log(cells[0].length, cells[1].length); // TS2531
  if (cells[cells.length - 1]) console.log(cells[cells.length - 1].length); // TS2531
}

export function assignedByKey(groups: Record<string, number[] | undefined>, key: string) {
  if (!groups[key]) groups[key] = [];
  groups[key].push(1);
}

export function propertyAsKey(groups: Record<string, number[] | undefined>, item: { group: string }) {
  if (!groups[item.group]) groups[item.group] = [];
  groups[item.group].push(1); // TS2532
}

export function genericKey<T, K extends keyof T>(object: T, key: K) {
  if (typeof object[key] === "string") return object[key].toUpperCase();
  return undefined;
}

export function tuples(range: [from: number, to?: number]) {
  if (range[1] !== undefined) console.log(range[1] - range[0]);
  return range[1] - range[0]; // TS2532
}

export function anyString(headers: Headers, name: string) {
  return headers[name] ?? headers[name as keyof Headers]; // TS7053
}

export function byTemplate(axis: "x" | "y", at: number, bounds: { xMax: number | null; yMax: number }, list: string[]) {
  list[`${at}`].trim();
  return bounds[`${axis}Max`].toFixed(); // TS2531
}
enum Weekday { Monday, Tuesday }
for (const day in Weekday) console.log(Weekday[day]);
