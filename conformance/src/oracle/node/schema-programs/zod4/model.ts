import { z } from "zod";
export const Currency = z.enum(["EUR", "USD"]);
export type Currency = z.infer<typeof Currency>;
export const Id = z.string().min(3).brand<"Id">();
const limits = { name: 40, tags: 3 } as const;
const between = (min: number, max: number) => z.number().refine((n) => n >= min && n <= max, `between ${min} and ${max}`);
const emptyToUndefined = <T extends z.ZodType>(s: T) => z.preprocess((v) => (v === "" ? undefined : v), s.optional());
const JsonText = z.string().transform((s, ctx) => {
  try { return JSON.parse(s) as unknown; } catch { ctx.addIssue({ code: "custom", message: "bad json" }); return z.NEVER; }
});
export const Settings = z.object({ theme: z.enum(["a", "b"]).default("a"), size: z.int().optional() });
export const Product = z.object({
  id: Id,
  name: z.string({ error: (iss) => (iss.input === undefined ? "Required" : "Not a string") }).max(limits.name),
  price: z.object({ amount: between(0, 1000), currency: Currency }),
  note: emptyToUndefined(z.string().min(2)),
  settings: JsonText.pipe(Settings),
  created: z.coerce.date(),
  stock: z.record(Currency, z.int().min(0)),
  labels: z.partialRecord(z.enum(["en", "de"]), z.string()).optional(),
  flags: z.array(z.union([z.string(), z.number(), z.null()])).max(limits.tags).default(() => []),
  active: z.stringbool().default(true),
  sku: z.templateLiteral(["sku-", z.int()]),
  meta: z.unknown(),
  dims: z.tuple([z.number(), z.number(), z.number().optional()]).nullable(),
  csv: z.string().transform((s) => s.split(",").map(Number)).refine((a) => a.every((n) => !Number.isNaN(n))),
});
export type Product = z.infer<typeof Product>;
export const Audited = Product.pick({ id: true }).and(z.object({ by: z.string() }));
export type Audited = z.infer<typeof Audited>;
export const StrictSettings = Settings.refine((s) => s.size !== 13, "unlucky");
export type StrictSettings = z.output<typeof StrictSettings>;
export const Range = z.object({ from: z.iso.date(), to: z.iso.date() }).check((ctx) => {
  if (ctx.value.from > ctx.value.to) ctx.issues.push({ code: "custom", message: "order", input: ctx.value, path: ["to"] });
});
export type Range = z.infer<typeof Range>;
type Json = string | number | boolean | null | Json[] | { [k: string]: Json };
const Json: z.ZodType<Json> = z.lazy(() => z.union([z.string(), z.number(), z.boolean(), z.null(), z.array(Json), z.record(z.string(), Json)]));
export const Attachment = z.object({ body: Json, extra: z.object({ a: z.int() }).catchall(z.string()) });
export type Attachment = z.infer<typeof Attachment>;
