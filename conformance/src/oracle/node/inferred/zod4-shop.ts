import { z } from "zod";

export const Id = z.uuid().brand<"Id">();
export type Id = z.infer<typeof Id>;
const Money = z.object({ amount: z.int().nonnegative(), currency: z.enum(["EUR", "USD"]).default("EUR") });
export type Money = z.output<typeof Money>;
export type MoneyInput = z.input<typeof Money>;
enum Channel { Web = "web", Shop = "shop" }
const TAGS = ["new", "sale"] as const;

export const Product = z.strictObject({
  id: Id,
  name: z.string().trim().min(1, { error: (issue) => `too short: ${String(issue.input)}` }),
  price: Money,
  channel: z.enum(Channel),
  tags: z.array(z.enum(TAGS)).max(3).default([]),
  size: z.tuple([z.number(), z.number()], z.number()).optional(),
  attributes: z.record(z.string(), z.union([z.string(), z.number()])),
  stock: z.partialRecord(z.enum(["north", "south"]), z.number()),
  seen: z.set(z.string()).readonly(),
  index: z.map(z.string(), z.coerce.date()),
  code: z.templateLiteral(["sku-", z.number()]),
  level: z.literal([1, 2, 3]),
  active: z.stringbool().catch(false),
  note: z.string().nullish().describe("free text"),
  extra: z.json(),
});
export type Product = z.infer<typeof Product>;
export type ProductInput = z.input<typeof Product>;
export const Patch = Product.omit({ id: true }).extend({ reason: z.string() }).partial().required({ reason: true });
export type Patch = z.infer<typeof Patch>;
export const Brief = Product.pick({ id: true, name: true }).catchall(z.string());
export type Brief = z.infer<typeof Brief>;
export const Merged = z.object({ ...Money.shape, ...Brief.shape }).merge(z.object({ at: z.iso.datetime() })).loose();
export type Merged = z.infer<typeof Merged>;
export const Key = Money.keyof();
export type Key = z.infer<typeof Key>;
export const Narrow = Money.safeExtend({ amount: z.int().min(5) });
export type Narrow = z.infer<typeof Narrow>;

export const Signup = z
  .object({ password: z.string(), confirm: z.string(), age: z.coerce.number<string>() })
  .refine((form) => form.password === form.confirm, { message: "differs", path: ["confirm"] })
  .superRefine((form, ctx) => {
    if (form.age < 18) ctx.addIssue({ code: "custom", message: "too young", path: ["age"] });
    if (form.age > 150) ctx.addIssue({ code: "too_big", maximum: 150, origin: "number", inclusive: true });
  })
  .check((ctx) => {
    if (ctx.value.password === "x") ctx.issues.push({ code: "custom", input: ctx.value, message: "weak" });
  })
  .transform(({ confirm, ...rest }) => ({ ...rest, checked: confirm.length > 0 }));
export type Signup = z.infer<typeof Signup>;
export const Csv = z.string().transform((text) => text.split(",").map((it) => it.trim())).pipe(z.array(z.email()));
export type Csv = z.infer<typeof Csv>;
export const Count = z.preprocess((raw) => (typeof raw === "string" ? Number(raw) : raw), z.number());
export type Count = z.infer<typeof Count>;
export const Parsed = z.string().transform((text, ctx) => {
  const value = Number.parseInt(text);
  if (Number.isNaN(value)) {
    ctx.addIssue({ code: "custom", message: "no number" });
    return z.NEVER;
  }
  return value;
});
export type Parsed = z.infer<typeof Parsed>;
export const Later = z.string().transform(async (text) => text.length).refine(async (n) => n > 0);
export type Later = z.infer<typeof Later>;
export const Day = z.codec(z.iso.date(), z.date(), { decode: (text) => new Date(text), encode: (day) => day.toISOString() });
export type Day = z.infer<typeof Day>;
export const Px = z.custom<`${number}px`>((it) => typeof it === "string");
export const When = z.instanceof(Date).or(z.literal("now"));
export type When = z.infer<typeof When>;

export const Event = z.discriminatedUnion("type", [
  z.object({ type: z.literal("added"), product: Product }),
  z.object({ type: z.literal("removed"), id: Id }),
  z.discriminatedUnion("cause", [
    z.object({ type: z.literal("failed"), cause: z.literal("stock") }),
    z.object({ type: z.literal("failed"), cause: z.literal("payment"), due: Money }),
  ]),
]);
export type Event = z.infer<typeof Event>;
export const Both = z.intersection(Money, z.object({ rate: z.number() })).and(z.object({ fixed: z.boolean() }));
export type Both = z.infer<typeof Both>;

export function describe(raw: unknown): string {
  const result = Event.safeParse(raw);
  if (!result.success) {
    const flat = z.flattenError(result.error);
    const tree = z.treeifyError(result.error);
    return result.error.issues.map((issue) => `${issue.path.join(".")}: ${issue.message}`).join(flat.formErrors[0] ?? tree.errors[0]);
  }
  const event = result.data;
  switch (event.type) {
    case "added": return event.product.name.toUpperCase();
    case "removed": return event.id;
    case "failed": return event.cause === "payment" ? event.due.amount.toFixed(2) : "stock";
  }
}
export async function load(raw: unknown): Promise<Money> {
  try {
    return await Money.parseAsync(raw);
  } catch (error) {
    if (error instanceof z.ZodError) throw new Error(z.prettifyError(error));
    throw error;
  }
}
const currencies = Money.shape.currency.unwrap().options;
const onlyEuro = Money.shape.currency.unwrap().extract(["EUR"]);
const element = Product.shape.tags.unwrap().element;
const wrongType: string = Money.parse({}).amount;
const wrongName = Money.parse({}).missing;
const wrongKey = Money.pick({ missing: true });
const wrongDefault = z.number().default("one");
const wrongPipe = z.string().pipe(z.number());
const unchecked = Money.safeParse({}).data.amount;
