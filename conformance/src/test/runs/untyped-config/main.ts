function describe(x: unknown): string {
  if (x === null) return "null";
  if (Array.isArray(x)) return `[${x.map(describe).join()}]`;
  if (x instanceof Date) return x.toISOString();
  if (x instanceof Map) return `map${x.size}`;
  switch (typeof x) {
    case "object":
      return `{${Object.entries(x)
        .map(([k, v]) => k + ":" + describe(v))
        .join()}}`;
    case "function":
      return "fn";
    case "bigint":
      return x + "n";
    default:
      return String(x);
  }
}
console.log(describe({ a: [1, "s", null, undefined], d: new Date(0), f: () => 1, m: new Map([[1, 2]]), b: 5n }));
function get(o: any, path: string, dflt?: any) {
  return path.split(".").reduce((c, k) => c?.[k], o) ?? dflt;
}
function set(o: any, path: string, v: unknown) {
  const ks = path.split(".");
  const last = ks.pop()!;
  let c = o;
  for (const k of ks) c = c[k] ??= {};
  c[last] = v;
  return o;
}
function merge(a: any, b: any): any {
  for (const k in b) a[k] = typeof b[k] === "object" && b[k] && !Array.isArray(b[k]) ? merge(a[k] ?? {}, b[k]) : b[k];
  return a;
}
const cfg = JSON.parse('{"db":{"hosts":["a","b"],"port":5}}');
console.log(
  get(cfg, "db.hosts.1"),
  get(cfg, "db.x.y", 7),
  set(cfg, "log.level", 2),
  merge({ x: { y: 1 } }, { x: { z: [1] } }),
  cfg.db.port * 2,
  cfg.db.hosts.length,
);
function isUser(v: unknown): v is { id: number; tags: string[] } {
  return (
    typeof v === "object" && v !== null && "id" in v && typeof v.id === "number" && "tags" in v && Array.isArray(v.tags)
  );
}
for (const s of ['{"id":1,"tags":["x"]}', '{"id":"1"}', "3"]) {
  const v: unknown = JSON.parse(s);
  console.log(isUser(v) ? v.id + v.tags[0] : "no");
}

function sum() {
  let t = 0;
  for (let i = 0; i < 2; i++) t += i;
  return t;
}
console.log(sum());
class Cart {
  items = [1, 2];
  note?: string;
  get total() {
    return 3;
  }
  equals(o: Cart) {
    return o === this;
  }
}
const c: any = new Cart();
console.log(
  c.total,
  typeof c.equals,
  typeof c.missing,
  "total" in c,
  "equals" in c,
  c.note,
  c.equals(c),
  Object.hasOwn(c, "total"),
  c.hasOwnProperty("equals"),
);
function read<T, K extends keyof T>(o: T, k: K) {
  return o[k];
}
console.log(read(new Cart(), "total") + 1);
