import { z } from "zod3";
export const Roles = { Admin: "admin", User: "user" } as const;
export type Role = (typeof Roles)[keyof typeof Roles];
enum Level { Low, High }
const nonEmpty = (label: string) => z.string({ required_error: `${label} is required` }).trim().min(1, `${label} is empty`);
function isEven(n: number): boolean { return n % 2 === 0; }
const base = z.object({ id: z.string().cuid2(), createdAt: z.coerce.date().default(() => new Date(0)) });
export interface Category { name: string; children: Category[] }
export const categorySchema: z.ZodType<Category> = z.object({ name: nonEmpty("Name"), children: z.lazy(() => categorySchema.array()) });
export const userSchema = base.extend({
  name: nonEmpty("Name"),
  role: z.nativeEnum(Roles, { errorMap: () => ({ message: "bad role" }) }),
  level: z.nativeEnum(Level).optional(),
  even: z.number().refine(isEven, (n) => ({ message: `${n} is odd` })),
  site: z.string().url().or(z.literal("")).optional(),
  birth: z.string().transform((s) => new Date(s)).pipe(z.date().max(new Date("2020-01-01"))),
  address: z.object({ zip: z.string().length(5), geo: z.object({ lat: z.number() }).optional() }).nullish(),
  category: categorySchema.optional(),
  count: z.preprocess((v) => Number(v), z.number().int()),
  any: z.any(),
  nick: z.string().optional().transform((s) => s?.toUpperCase()),
  scores: z.record(z.enum(["a", "b"]), z.number()),
});
export type User = z.infer<typeof userSchema>;
export const patchSchema = userSchema.pick({ address: true, name: true }).deepPartial();
export type Patch = z.infer<typeof patchSchema>;
export const eventSchema = z.union([z.object({ ok: z.literal(true), user: base }), z.object({ ok: z.literal(false), why: z.string() })]).superRefine((e, ctx) => {
  if (!e.ok && e.why === "x") ctx.addIssue({ code: z.ZodIssueCode.too_small, minimum: 2, type: "string", inclusive: true, message: "short", path: ["why"] });
});
export type Event = z.infer<typeof eventSchema>;
export type Cat = z.infer<typeof categorySchema>;
