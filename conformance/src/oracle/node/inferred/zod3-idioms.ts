import { z } from "zod3";
const Base = z.object({ id: z.string(), createdAt: z.string().datetime() });
type Shapes = { a: z.ZodString; b: z.ZodOptional<z.ZodNumber> };
const typed: z.ZodObject<Shapes> = z.object({ a: z.string(), b: z.number().optional() });
const pair: z.ZodType<[string, number]> = z.tuple([z.string(), z.number()]);
const color: z.ZodType<"r" | "g"> = z.enum(["r", "g"]);
const either: z.ZodType<{ k: "a" } | { k: "b"; n: number }> = z.discriminatedUnion("k", [z.object({ k: z.literal("a") }), z.object({ k: z.literal("b"), n: z.number() })]);
export const env = z.object({ PORT: z.coerce.number().default(3000), MODE: z.enum(["dev", "prod"]) }).parse({});
const keys = Object.keys(Base.shape) as (keyof typeof Base.shape)[];
const fromKeys = z.enum(Object.keys({ a: 1, b: 2 }) as ["a", "b"]);
const dynamic = z.object(Object.fromEntries(keys.map((key) => [key, z.string()])));
export type Dynamic = z.infer<typeof dynamic>;
function unwrap(schema: z.ZodType): z.ZodType {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable) return unwrap(schema.unwrap() as z.ZodType);
  if (schema instanceof z.ZodObject) return z.object({ ...schema.shape });
  return schema;
}
const pickOne = (strict: boolean) => (strict ? Base.strict() : Base.extend({ more: z.number() }));
export type Picked = z.infer<ReturnType<typeof pickOne>>;
const list = [z.string(), z.number(), Base, Base.partial(), z.array(Base), z.string().optional()];
const routes = { get: { input: Base.pick({ id: true }), output: Base }, list: { input: z.void(), output: Base.array() } };
type Routes = typeof routes;
function call<K extends keyof Routes>(name: K, input: z.input<Routes[K]["input"]>): Promise<z.output<Routes[K]["output"]>> {
  return Promise.resolve(routes[name].output.parse(input) as z.output<Routes[K]["output"]>);
}
const got = call("get", { id: "1" });
function define<const N extends string, S extends z.ZodRawShape>(name: N, shape: S) {
  return z.object({ type: z.literal(name), payload: z.object(shape) });
}
const Action = z.discriminatedUnion("type", [define("add", { n: z.number() }), define("clear", {})]);
export type Action = z.infer<typeof Action>;
export type Add = Extract<Action, { type: "add" }>["payload"];
const unique = <T extends z.ZodType>(item: T) => z.array(item).refine((all) => new Set(all).size === all.length);
const nullToUndefined = <T extends z.ZodType>(schema: T) => schema.nullish().transform((it) => it ?? undefined);
const json = <T extends z.ZodType>(schema: T) => z.string().transform((text): unknown => JSON.parse(text)).pipe(schema);
const data = <T extends z.ZodType>(schema: T) => z.object({ data: schema, code: z.number() }).transform((it) => ({ ...it, ok: it.code === 0 }));
export const Mixed = z.object({ tags: unique(z.string()), note: nullToUndefined(z.string()), inner: json(Base) });
export type Mixed = z.infer<typeof Mixed>;
const Data = data(z.number());
export type Data = z.infer<typeof Data>;
const checkRange = (value: { min: number; max: number }, ctx: z.RefinementCtx) => { if (value.min > value.max) ctx.addIssue({ code: "custom" }); };
const Range = z.object({ min: z.number(), max: z.number(), label: z.string() }).superRefine(checkRange);
const Lower = z.string().transform(String).transform(Number).refine(Number.isFinite).transform(Math.round);
export type Lower = z.infer<typeof Lower>;
const parsedAll = ["a"].map((it) => Base.safeParse(it)).filter((it) => it.success).map((it) => it.data.id);
const { data: maybe, error, success } = Base.safeParse({});
const idOf = success ? maybe.id : error.message;
class Money { constructor(readonly cents: number) {} static schema = z.number().int().transform((it) => new Money(it)); }
export type Cents = z.infer<typeof Money.schema>["cents"];
enum Level { Low, High }
export type Levels = z.infer<typeof levels>;
const levels = z.record(z.nativeEnum(Level), z.nativeEnum(Level));
const Status = { Open: "open", Done: "done" } as const;
const status = z.nativeEnum(Status);
export type Status = z.infer<typeof status>;
const inner = <T extends z.ZodTypeAny>(schema: T) => z.object({ nested: schema }).transform((it) => it.nested!);
const Inner = inner(z.string());
export type Inner = z.infer<typeof Inner>;
