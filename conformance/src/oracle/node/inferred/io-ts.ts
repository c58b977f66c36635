import * as t from "io-ts";
import { isRight } from "fp-ts/Either";

interface PositiveBrand { readonly Positive: unique symbol }
const Positive = t.brand(t.number, (n): n is t.Branded<number, PositiveBrand> => n > 0, "Positive");
export const InvoiceCodec = t.intersection([
  t.type({
    number: t.string,
    total: Positive,
    state: t.keyof({ draft: null, sent: null, paid: null }),
    paidAt: t.union([t.string, t.null]),
    lines: t.readonlyArray(t.strict({ sku: t.string, quantity: t.Int })),
    payment: t.union([t.type({ kind: t.literal("card"), last4: t.string }), t.type({ kind: t.literal("bank"), iban: t.string })]),
    taxes: t.record(t.string, t.number),
  }),
  t.partial({ memo: t.string, period: t.tuple([t.string, t.string]) }),
]);
export type Invoice = t.TypeOf<typeof InvoiceCodec>;
export type InvoiceWire = t.OutputOf<typeof InvoiceCodec>;
export interface Account { name: string; parts: Account[] }
const AccountCodec: t.Type<Account> = t.recursion("Account", () => t.type({ name: t.string, parts: t.array(AccountCodec) }));
const paged = <C extends t.Mixed>(item: C) => t.type({ items: t.array(item), more: t.boolean });
const AccountsCodec = paged(AccountCodec);
export type Accounts = t.TypeOf<typeof AccountsCodec>;
export function totalOf(raw: unknown): number {
  const decoded = InvoiceCodec.decode(raw);
  return isRight(decoded) ? decoded.right.total : decoded.left.length;
}
