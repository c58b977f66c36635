import * as v from "valibot";
const Base = v.object({ id: v.string(), createdAt: v.pipe(v.string(), v.isoTimestamp()) });
const pair: v.GenericSchema<[string, number]> = v.tuple([v.string(), v.number()]);
const color: v.GenericSchema<"r" | "g"> = v.picklist(["r", "g"]);
const length: v.GenericSchema<string, number> = v.pipe(v.string(), v.transform((it) => it.length));
type Json = string | number | null | Json[] | { [key: string]: Json };
const Json: v.GenericSchema<Json> = v.lazy(() => v.union([v.string(), v.number(), v.null(), v.array(Json), v.record(v.string(), Json)]));
const list = [v.string(), v.number(), Base, v.partial(Base), v.array(Base), v.optional(v.string())];
const define = <const N extends string, E extends v.ObjectEntries>(name: N, entries: E) => v.object({ type: v.literal(name), ...entries });
const Action = v.variant("type", [define("add", { n: v.number() }), define("clear", {})]);
export type Action = v.InferOutput<typeof Action>;
const unique = <T extends v.GenericSchema>(item: T) => v.pipe(v.array(item), v.check((all) => new Set(all).size === all.length));
const orUndefined = <T extends v.GenericSchema>(schema: T) => v.pipe(v.nullish(schema), v.transform((it) => it ?? undefined));
const json = <T extends v.GenericSchema>(schema: T) => v.pipe(v.string(), v.parseJson(), schema);
const positive = v.minValue<number, 1>(1);
const Name = v.pipe(v.string(), v.trim(), v.toLowerCase(), v.minLength(1), v.maxLength(9), v.regex(/a/), v.startsWith("a"), v.endsWith("b"), v.includes("c"), v.excludes("d"), v.notValue("root"), v.title("n"), v.metadata({ table: "t" }), v.flavor("Name"));
export const Mixed = v.object({
  tags: unique(v.string()), note: orUndefined(v.string()), inner: json(Base), size: v.pipe(v.number(), positive), name: v.pipe(Name, v.minWords("en", 1)),
  flag: v.pipe(v.union([v.boolean(), v.picklist(["yes", "no"])]), v.transform((it) => it === true || it === "yes")),
  day: v.optional(v.pipe(v.date(), v.minValue(new Date())), () => new Date()),
  sorted: v.pipe(v.array(v.number()), v.filterItems((it) => it > 0), v.sortItems((a, b) => a - b), v.reduceItems((sum, it) => sum + it, 0)),
  count: v.nullable(v.pipe(v.unknown(), v.transform(Number), v.number()), 0),
  must: v.nonNullish(v.nullish(v.string())),
  soft: v.message(v.undefinedable(v.string()), "no"),
  byId: v.map(v.string(), v.fallback(v.picklist(["a", "b"]), "a")),
});
export type Mixed = v.InferOutput<typeof Mixed>;
export type MixedInput = v.InferInput<typeof Mixed>;
const Async = v.objectAsync({ name: v.pipeAsync(v.string(), v.transformAsync(async (it) => it.length)), rest: v.arrayAsync(Base) });
const later = v.parseAsync(Async, {});
const parser = v.safeParser(Base);
const ids = ["a"].map((it) => parser(it)).filter((it) => it.success).map((it) => it.output.id);
const Nested = v.pipe(v.object({ range: v.object({ min: v.number(), max: v.number() }), rows: v.array(v.object({ n: v.number() })) }),
  v.forward(v.partialCheck([["range", "min"], ["rows", "$", "n"]], (it) => it.rows.every((row) => row.n >= it.range.min)), ["range", "min"]));
function assertBase(raw: unknown): string { v.assert(Base, raw); return raw.id; }
