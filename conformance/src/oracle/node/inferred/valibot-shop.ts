import * as v from "valibot";

enum Channel { Web = "web", Shop = "shop" }
const Money = v.object({ amount: v.pipe(v.number(), v.integer(), v.minValue(0)), currency: v.optional(v.picklist(["EUR", "USD"]), "EUR") });
export type Money = v.InferOutput<typeof Money>;
export type MoneyInput = v.InferInput<typeof Money>;
export const Product = v.strictObject({
  id: v.pipe(v.string(), v.uuid(), v.brand("Id")),
  name: v.pipe(v.string("needed"), v.trim(), v.nonEmpty((issue) => `got ${issue.received}`), v.maxLength(40)),
  price: Money,
  channel: v.enum(Channel),
  tags: v.optional(v.pipe(v.array(v.string()), v.maxLength(3), v.everyItem((tag) => tag !== "")), () => []),
  size: v.exactOptional(v.tupleWithRest([v.number()], v.string())),
  attributes: v.record(v.string(), v.union([v.string(), v.number()])),
  servings: v.pipe(v.string(), v.transform(Number), v.minValue(1)),
  at: v.pipe(v.string(), v.isoTimestamp(), v.transform((text) => new Date(text))),
  active: v.fallback(v.boolean(), false),
  note: v.nullish(v.pipe(v.string(), v.description("free text"))),
  seen: v.pipe(v.set(v.string()), v.readonly()),
  when: v.instance(Date),
});
export type Product = v.InferOutput<typeof Product>;
export type ProductInput = v.InferInput<typeof Product>;
export const Patch = v.required(v.partial(v.omit(Product, ["id", "seen"])), ["name"]);
export type Patch = v.InferOutput<typeof Patch>;
export const Brief = v.objectWithRest({ ...v.pick(Product, ["id", "name"]).entries, ...Money.entries }, v.string());
export type Brief = v.InferOutput<typeof Brief>;
export const Key = v.keyof(Money);
export type Key = v.InferOutput<typeof Key>;
export const Signup = v.pipe(
  v.object({ password: v.string(), confirm: v.string(), age: v.number() }),
  v.forward(v.partialCheck([["password"], ["confirm"]], (form) => form.password === form.confirm, "differs"), ["confirm"]),
  v.forward(v.check((form) => form.age >= 18, "too young"), ["age"]),
  v.rawCheck(({ dataset, addIssue }) => { if (dataset.typed && dataset.value.age > 150) addIssue({ message: "old" }); }),
  v.transform(({ confirm, ...rest }) => ({ ...rest, checked: confirm.length > 0 })),
);
export type Signup = v.InferOutput<typeof Signup>;
export const Csv = v.pipe(v.string(), v.transform((text) => text.split(",")), v.array(v.pipe(v.string(), v.email())), v.mapItems((it) => it.length));
export type Csv = v.InferOutput<typeof Csv>;
export const Parsed = v.pipe(v.string(), v.rawTransform(({ dataset, addIssue, NEVER }) => {
  if (dataset.value === "") { addIssue({ message: "empty" }); return NEVER; }
  return dataset.value.length;
}));
export type Parsed = v.InferOutput<typeof Parsed>;
export const Event = v.variant("type", [
  v.object({ type: v.literal("added"), product: Product }),
  v.looseObject({ type: v.literal("removed"), id: v.string() }),
  v.variant("cause", [v.object({ type: v.literal("failed"), cause: v.literal("stock") }), v.object({ type: v.literal("failed"), cause: v.literal("payment"), due: Money })]),
]);
export type Event = v.InferOutput<typeof Event>;
export const Both = v.intersect([Money, v.object({ fixed: v.boolean() })]);
export type Both = v.InferOutput<typeof Both>;
export type Tree = { name: string; children: Tree[] };
export const Tree: v.GenericSchema<Tree> = v.object({ name: v.string(), children: v.array(v.lazy(() => Tree)) });
const text = (max: number) => v.pipe(v.string(), v.maxLength(max));
function page<T extends v.GenericSchema>(item: T) {
  return v.object({ items: v.array(item), title: text(9) });
}
export const Prices = page(Money);
export type Prices = v.InferOutput<typeof Prices>;
function read<S extends v.BaseSchema<unknown, unknown, v.BaseIssue<unknown>>>(schema: S, raw: string): v.InferOutput<S> {
  return v.parse(schema, JSON.parse(raw));
}
const Free = v.pipeAsync(v.string(), v.checkAsync(async (name) => name !== "root"));
const Px = v.custom<`${number}px`>((it) => typeof it === "string");
const Flags = v.object(v.entriesFromList(["a", "b"], v.boolean()));
export type Flags = v.InferOutput<typeof Flags>;
const prices = read(Prices, "{}");
const defaults = v.getDefaults(Money);
export function describe(raw: unknown): string {
  if (v.is(Money, raw)) return raw.amount.toFixed(2);
  const result = v.safeParse(Event, raw, { abortEarly: true });
  if (!result.success) return result.issues.map((issue) => v.getDotPath(issue) ?? issue.message).join(v.flatten<typeof Event>(result.issues).root?.[0]);
  try {
    return result.output.type === "added" ? result.output.product.name : result.output.type;
  } catch (error) {
    return v.isValiError(error) ? v.summarize(error.issues) : "";
  }
}
const wrongType: string = v.parse(Money, {}).amount;
const wrongKey = v.pick(Money, ["missing"]);
const wrongAction = v.pipe(v.number(), v.email());
const wrongDefault = v.optional(v.number(), "one");
const wrongAnnotation: v.GenericSchema<{ name: number }> = v.object({ name: v.string() });
