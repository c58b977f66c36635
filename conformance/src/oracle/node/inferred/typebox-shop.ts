import { Type, type Static, type StaticDecode, type TSchema, type TObject } from "@sinclair/typebox";
import { Value } from "@sinclair/typebox/value";
import { TypeCompiler } from "@sinclair/typebox/compiler";

enum Channel { Web = "web", Shop = "shop" }
const Nullable = <T extends TSchema>(schema: T) => Type.Union([schema, Type.Null()]);
const OneOf = <T extends string[]>(values: [...T]) => Type.Unsafe<T[number]>({ type: "string", enum: values });
const Money = Type.Object({ amount: Type.Integer({ minimum: 0 }), currency: Type.Union([Type.Literal("EUR"), Type.Literal("USD")], { default: "EUR" }) });
export type Money = Static<typeof Money>;
export const Product = Type.Object({
  id: Type.Readonly(Type.String({ format: "uuid" })),
  name: Type.String({ minLength: 1 }),
  price: Money,
  channel: Type.Enum(Channel),
  tags: Type.Optional(Type.Array(OneOf(["new", "sale"]), { uniqueItems: true })),
  size: Type.ReadonlyOptional(Type.Tuple([Type.Number(), Type.Number()])),
  attributes: Type.Record(Type.String(), Type.Union([Type.String(), Type.Number()])),
  stock: Type.Record(Type.Union([Type.Literal("north"), Type.Literal("south")]), Type.Number()),
  note: Nullable(Type.String()),
  code: Type.TemplateLiteral("sku-${1|2}"),
  version: Type.Const({ major: 1 } as const),
  extra: Type.Unknown(),
}, { additionalProperties: false, $id: "Product" });
export type Product = Static<typeof Product>;
export const Patch = Type.Partial(Type.Omit(Product, ["id", "version"]));
export type Patch = Static<typeof Patch>;
export const Full = Type.Required(Type.Pick(Product, ["name", "tags"]));
export type Full = Static<typeof Full>;
export const Priced = Type.Composite([Money, Type.Object({ rate: Type.Number() })]);
export type Priced = Static<typeof Priced>;
export const Both = Type.Intersect([Money, Type.Object({ fixed: Type.Boolean() })]);
export type Both = Static<typeof Both>;
export const Key = Type.KeyOf(Money);
export type Key = Static<typeof Key>;
export const Amount = Type.Index(Money, ["amount"]);
export type Amount = Static<typeof Amount>;
export const Flags = Type.Mapped(Key, (key) => Type.Boolean());
export type Flags = Static<typeof Flags>;
export const Euro = Type.Exclude(Money.properties.currency, Type.Literal("USD"));
export type Euro = Static<typeof Euro>;
export const Tree = Type.Recursive((This) => Type.Object({ name: Type.String(), children: Type.Array(This) }));
export type Tree = Static<typeof Tree>;
const Module = Type.Module({ Author: Type.Object({ name: Type.String() }), Book: Type.Object({ author: Type.Ref("Author") }) });
export const Book = Module.Import("Book");
export type Book = Static<typeof Book>;
const Day = Type.Transform(Type.String()).Decode((text) => new Date(text)).Encode((day) => day.toISOString());
export const Visit = Type.Object({ ...Money.properties, day: Day });
export type Visit = StaticDecode<typeof Visit>;
const Page = <T extends TSchema>(item: T) => Type.Object({ items: Type.Array(item), next: Type.Optional(Type.String()) });
export const Prices = Page(Money);
export type Prices = Static<typeof Prices>;
function read<T extends TObject>(schema: T, raw: unknown): Static<T> {
  if (Value.Check(schema, raw)) return raw;
  throw new Error([...Value.Errors(schema, raw)].map((error) => `${error.path}: ${error.message}`).join());
}
const compiled = TypeCompiler.Compile(Product);
export const nameOf = (raw: unknown) => (compiled.Check(raw) ? raw.name : undefined);
const money = read(Money, {});
const visit = Value.Decode(Visit, {});
const parsed = Value.Parse(Prices, {});
const created = Value.Create(Priced);
const wrongType: string = money.amount;
const wrongOption = Type.String({ minLength: "one" });
const wrongMember = Type.Object({ name: "string" });
