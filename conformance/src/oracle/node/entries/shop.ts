// The schemas that SchemasBenchmark reads, with the rules that an API's models usually have.
import { z } from "zod";

const Address = z.object({
  name: z.string().trim().min(1).max(80),
  street: z.string().min(1),
  city: z.string().min(1),
  postcode: z.string().regex(/^\d{5}$/),
  country: z.enum(["DE", "FR", "US"]),
});

export const Customer = z.object({
  id: z.uuid(),
  email: z.email(),
  website: z.url().optional(),
  displayName: z.string().trim().min(1).max(50),
  role: z.enum(["member", "owner"]).default("member"),
  birthday: z.iso.date().nullish(),
  createdAt: z.iso.datetime(),
  newsletter: z.boolean().default(false),
  address: Address,
});
export type Customer = z.infer<typeof Customer>;

const Line = z.object({
  sku: z.string().min(3).max(20),
  title: z.string().min(1),
  quantity: z.number().int().positive().default(1),
  price: z.number().nonnegative(),
  tags: z.array(z.string()).max(5),
});

export const Order = z
  .object({
    id: z.uuid(),
    customer: Customer,
    lines: z.array(Line).min(1).max(100),
    note: z.string().max(500).nullable(),
    metadata: z.record(z.string(), z.string()).optional(),
    total: z.number().nonnegative(),
  })
  .refine((order) => order.total > 0 || order.note !== null, "A free order needs a note");
export type Order = z.infer<typeof Order>;

const Base = z.object({ id: z.uuid(), at: z.iso.datetime() });

export const ShopEvent = z.discriminatedUnion("type", [
  Base.extend({ type: z.literal("registered"), customer: Customer }),
  Base.extend({ type: z.literal("ordered"), order: Order }),
  Base.extend({ type: z.literal("cancelled"), orderId: z.uuid(), reason: z.string().optional() }),
]);
export type ShopEvent = z.infer<typeof ShopEvent>;
