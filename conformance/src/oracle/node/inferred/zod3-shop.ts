import { z, ZodError, type ZodSchema, type ZodTypeAny } from "zod3";

enum Channel { Web = "web", Shop = "shop" }
const Money = z.object({ amount: z.number().int().nonnegative(), currency: z.enum(["EUR", "USD"]).default("EUR") });
export type Money = z.infer<typeof Money>;
export type MoneyInput = z.input<typeof Money>;
export const Product = z.object({
  id: z.string().uuid().brand<"Id">(),
  name: z.string({ required_error: "needed" }).trim().min(1),
  price: Money,
  channel: z.nativeEnum(Channel),
  tags: z.string().array().nonempty(),
  size: z.tuple([z.number(), z.number()]).rest(z.string()).optional(),
  attributes: z.record(z.union([z.string(), z.number()])),
  stock: z.record(z.enum(["north", "south"]), z.number()),
  seen: z.set(z.string()).readonly(),
  at: z.coerce.date(),
  active: z.boolean().catch(false),
  note: z.string().nullish().describe("free text"),
  extra: z.unknown(),
}).strict();
export type Product = z.infer<typeof Product>;
export const Patch = Product.omit({ id: true }).extend({ reason: z.string() }).partial().required({ reason: true });
export type Patch = z.infer<typeof Patch>;
export const Brief = Product.pick({ id: true, name: true }).passthrough();
export type Brief = z.infer<typeof Brief>;
export const Merged = Money.merge(z.object({ rate: z.number() })).catchall(z.number());
export type Merged = z.infer<typeof Merged>;
export const Deep = z.object({ price: Money, lines: z.array(Money) }).deepPartial();
export type Deep = z.infer<typeof Deep>;
export const Key = Money.keyof();
export const Signup = z
  .object({ password: z.string(), confirm: z.string(), age: z.number() })
  .refine((form) => form.password === form.confirm, (form) => ({ message: form.confirm }))
  .superRefine((form, ctx) => {
    if (form.age < 18) ctx.addIssue({ code: z.ZodIssueCode.custom, message: "too young", path: ["age"] });
  })
  .transform(({ confirm, ...rest }) => ({ ...rest, checked: confirm.length > 0 }));
export type Signup = z.infer<typeof Signup>;
export const Csv = z.string().transform((text) => text.split(",")).pipe(z.array(z.string().email()));
export type Csv = z.infer<typeof Csv>;
export const Count = z.preprocess((raw) => Number(raw), z.number().positive());
export type Count = z.infer<typeof Count>;
export const Event = z.discriminatedUnion("type", [
  z.object({ type: z.literal("added"), product: Product }),
  z.object({ type: z.literal("removed"), id: z.string() }).strict(),
  Money.extend({ type: z.literal("paid") }),
]);
export type Event = z.infer<typeof Event>;
export const Both = Money.and(z.object({ fixed: z.boolean() })).or(z.null());
export type Both = z.infer<typeof Both>;
const Base = z.object({ name: z.string() });
export type Tree = z.infer<typeof Base> & { children: Tree[] };
export const Tree: z.ZodType<Tree> = Base.extend({ children: z.lazy(() => Tree.array()) });
const Outbound: z.ZodType<{ first_name: string }, z.ZodTypeDef, { firstName: string }> = z.object({ firstName: z.string() }).transform((it) => ({ first_name: it.firstName }));
function page<T extends ZodTypeAny>(item: T) {
  return z.object({ items: z.array(item), next: z.string().nullable() });
}
export const Prices = page(Money);
export type Prices = z.infer<typeof Prices>;
function withId<S extends z.ZodRawShape>(schema: z.ZodObject<S>) {
  return schema.extend({ id: z.string() });
}
export const Stored = withId(Base);
export type Stored = z.infer<typeof Stored>;
function read<T>(schema: ZodSchema<T>, text: string): T {
  return schema.parse(JSON.parse(text));
}
function handler<S extends z.AnyZodObject, R>(schema: S, run: (input: z.infer<S>) => R) {
  return (raw: unknown): R => run(schema.parse(raw));
}
const stored = read(Stored, "{}");
const length = handler(Stored, (input) => input.id.length)({});
const Narrowed = z.string().nullable().refine((it): it is string => it !== null);
export type Narrowed = z.infer<typeof Narrowed>;
const add = z.function().args(z.number(), z.number()).returns(z.number()).implement((a, b) => a + b);
const When = z.instanceof(Date);
export function describe(raw: unknown): string {
  const result = Event.safeParse(raw);
  if (!result.success) {
    const fields = result.error.flatten().fieldErrors;
    return result.error.errors.map((issue) => issue.path.join(".") + issue.code).join(fields.type?.[0]);
  }
  try {
    return result.data.type === "paid" ? Money.parse(result.data).currency : result.data.type;
  } catch (error) {
    return error instanceof ZodError ? error.format()._errors.join() : "";
  }
}
const wrongType: string = Money.parse({}).amount;
const wrongKey = Money.pick({ missing: true });
const wrongAnnotation: z.ZodType<{ name: number }> = Base;
const wrongUnion = z.discriminatedUnion("type", [Base, Money]);
const wrongSecret = Brief.strip().parse({}).price;
