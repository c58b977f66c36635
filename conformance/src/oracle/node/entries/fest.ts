// type-fest computes more than any other package, so it is put to work on a model of our own.
import type * as F from "type-fest";

interface Order {
  readonly order_id: number;
  coupon_code?: string;
  shipped_at: Date | null;
  buyer: { full_name: string; phone?: string | null };
  lines: { sku: string; unit_price?: number }[];
  size: [width: number, height?: number];
}
type Buyer = Order["buyer"];
type Payment = { via: "card"; last4: string; amount: number } | { via: "cash"; amount: number; change?: number };

export type PartialDeep = F.PartialDeep<Order, { recurseIntoArrays: true }>;
export type RequiredDeep = F.RequiredDeep<Order>;
export type ReadonlyDeep = F.ReadonlyDeep<Order>;
export type WritableDeep = F.WritableDeep<ReadonlyDeep>;
export type SetOptional = F.SetOptional<Order, "buyer" | "order_id">;
export type SetRequired = F.SetRequired<Order, "coupon_code">;
export type SetRequiredDeep = F.SetRequiredDeep<Order, "buyer.phone">;
export type SetNonNullable = F.SetNonNullable<Order, "shipped_at">;
export type SetReadonly = F.SetReadonly<Order, "lines">;
export type SetFieldType = F.SetFieldType<Order, "coupon_code", number>;
export type Except = F.Except<Order, "lines" | "size">;
export type OmitDeep = F.OmitDeep<Order, "buyer.phone" | `lines.${number}.sku`>;
export type PickDeep = F.PickDeep<Order, "buyer.phone" | "size.0">;
export type Merge = F.Merge<Order, { buyer?: string; note: null }>;
export type MergeDeep = F.MergeDeep<Order, { buyer: { phone: number; vip?: true } }>;
export type Spread = F.Spread<Buyer, { full_name?: null }>;
export type Camel = F.CamelCasedPropertiesDeep<Order>;
export type Kebab = F.KebabCasedProperties<Camel>;
export type Screaming = F.ScreamingSnakeCase<"parseHTTPHeader2">;
export type Jsonify = F.Jsonify<Order & { total(): number; tags: Set<string> }>;
export type Paths = F.Paths<Order>;
export type Get = F.Get<Order, "lines[0].unit_price">;
export type Schema = F.Schema<Order, boolean>;
export type AtLeastOne = F.RequireAtLeastOne<Buyer>;
export type ExactlyOne = F.RequireExactlyOne<Buyer>;
export type AllOrNone = F.RequireAllOrNone<Buyer>;
export type Exclusive = F.MergeExclusive<Buyer, { guest: true }>;
export type AllFields = F.AllUnionFields<Payment>;
export type SharedFields = F.SharedUnionFields<Payment>;
export type DistributedOmit = F.DistributedOmit<Payment, "amount">;
export type TaggedUnion = F.TaggedUnion<"is", { on: { since: Date }; off: {} }>;
export type ConditionalPick = F.ConditionalPick<Order, number | Date | null>;
export type Keys = [F.OptionalKeysOf<Order>, F.RequiredKeysOf<Order>, F.ReadonlyKeysOf<Order>, F.KeysOfUnion<Payment>];
export type Entries = F.Entries<Buyer>;
export type Open = F.LiteralUnion<"eur" | "usd", string>;
export type Untagged = F.UnwrapTagged<F.Tagged<string, "Sku">>;
export type Numbers = [F.IntRange<2, 9, 3>, F.Sum<40, 2>, F.Subtract<2, 40>, F.GreaterThan<10, 9>];
export type Strings = [F.Split<"a/b", "/">, F.Join<[1, "b"], "-">, F.Trim<" a ">, F.Replace<"a.a", "a", "b", { all: true }>];
export type Lists = [F.ArraySlice<[1, 2, 3], -2>, F.LastArrayElement<[1, 2]>, F.ArrayTail<[1, 2?]>, F.TupleOf<2, 0>];
export type Tests = [F.IsEqual<Buyer, F.Simplify<Buyer>>, F.IsLiteral<`a${string}`>, F.IsUnion<Payment>, F.IsTuple<1[]>];
export type Package = F.PackageJson;
export type Config = F.TsConfigJson;
