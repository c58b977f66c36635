type Cell = string | number | boolean | bigint | Date | null | undefined;

export function show(cell: Cell): string {
  if (typeof cell === "string") return cell.trim();
  if (typeof cell === "number") return cell.toFixed(2);
  if (typeof cell === "object") return cell.toISOString(); // TS18047
  if (typeof cell === "undefined") return "";
  const rest: boolean | bigint = cell;
  return rest.toString();
}

export function objectButNotNull(cell: Cell) {
  if (typeof cell === "object" && cell !== null) return cell.getTime();
  if (cell && typeof cell !== "string") return cell.length; // TS2339
  return 0;
}

export function bySwitch(cell: Cell): string {
  switch (typeof cell) {
    case "string":
      return cell.toUpperCase();
    case "number":
    case "bigint":
      return cell.toString(16);
    case "boolean":
      return cell ? "yes" : "no";
    case "undefined":
      return "";
    case "object":
      return cell.toISOString(); // TS18047
  }
}

export function lazy(value: string | (() => string) | undefined): string {
  if (typeof value === "function") return value();
  if (typeof value != "undefined") return value;
  return value; // TS2322
}

export function property(options: { retries?: number | "forever"; log?: (text: string) => void }) {
  if (typeof options.retries === "number") console.log(options.retries + 1);
  if (typeof options.retries !== "number") console.log(options.retries.length); // TS18048
  if ("function" === typeof options.log) options.log("ready");
  options.log("done"); // TS2722
}

export function key(id: string | symbol | null) {
  if (typeof id === "symbol") return id.description.length; // TS18048
  if (typeof id !== "object") return id.length;
  const none: null = id;
  return none;
}
