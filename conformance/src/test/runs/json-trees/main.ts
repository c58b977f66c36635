type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
function depth(v: Json): number {
  if (Array.isArray(v)) return 1 + Math.max(0, ...v.map(depth));
  if (v !== null && typeof v === "object") return 1 + Math.max(0, ...Object.values(v).map(depth));
  return 0;
}
function flatten(v: Json, prefix = "", out: Record<string, string | number | boolean | null> = {}) {
  if (typeof v !== "object" || v === null) {
    out[prefix] = v;
    return out;
  }
  for (const [k, x] of Object.entries(v)) flatten(x, prefix ? `${prefix}.${k}` : k, out);
  return out;
}
function equal(a: Json, b: Json): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (Array.isArray(a) !== Array.isArray(b)) return false;
  const ka = Object.keys(a),
    kb = Object.keys(b);
  return (
    ka.length === kb.length && ka.every((k) => equal((a as Record<string, Json>)[k], (b as Record<string, Json>)[k]))
  );
}
const doc = { a: [1, "two", null, { b: true }], c: 3 };
console.log(depth(doc), flatten(doc), equal(doc, JSON.parse(JSON.stringify(doc))), equal([1], [2]));
const parsed: Json = JSON.parse('{"x":[1,{"y":null}]}');
console.log(depth(parsed), parsed);
