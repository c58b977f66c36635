type Result<T, E = string> = { ok: true; value: T } | { ok: false; error: E };
const ok = <T>(value: T): Result<T, never> => ({ ok: true, value });
const err = <E>(error: E): Result<never, E> => ({ ok: false, error });
type Parser<T> = (input: unknown) => Result<T>;
const str: Parser<string> = (x) => (typeof x === "string" ? ok(x) : err("not a string"));
const num: Parser<number> = (x) => (typeof x === "number" && !Number.isNaN(x) ? ok(x) : err("not a number"));
const opt =
  <T>(p: Parser<T>): Parser<T | undefined> =>
  (x) =>
    x === undefined ? ok(undefined) : p(x);
const arr =
  <T>(p: Parser<T>): Parser<T[]> =>
  (x) => {
    if (!Array.isArray(x)) return err("not an array");
    const out: T[] = [];
    for (const [i, v] of x.entries()) {
      const r = p(v);
      if (!r.ok) return err(`[${i}] ${r.error}`);
      out.push(r.value);
    }
    return ok(out);
  };
function obj<S extends Record<string, Parser<any>>>(
  shape: S,
): Parser<{ [K in keyof S]: S[K] extends Parser<infer U> ? U : never }> {
  return (x: any) => {
    const out: any = {};
    for (const k of Object.keys(shape)) {
      const r = shape[k](x?.[k]);
      if (!r.ok) return err(`${k}: ${r.error}`);
      out[k] = r.value;
    }
    return ok(out);
  };
}
const user = obj({ name: str, age: opt(num), tags: arr(str) });
for (const s of ['{"name":"a","tags":["x"],"age":3}', '{"name":1}', '{"name":"b","tags":[2]}']) {
  const r = user(JSON.parse(s));
  console.log(r.ok ? r.value.name + r.value.tags.length + r.value.age : r.error);
}
