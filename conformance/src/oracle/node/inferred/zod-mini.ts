import * as z from "zod/mini";

export const Account = z.object({
  name: z.string().check(z.minLength(1), z.trim(), z.refine((it) => it !== "root")),
  age: z.optional(z.number().check(z.gte(0), z.multipleOf(1))),
  role: z._default(z.enum(["admin", "guest"]), "guest"),
  mail: z.nullable(z.email()),
  length: z.pipe(z.string(), z.transform((it) => it.length)),
  tags: z.readonly(z.array(z.string()).check(z.maxLength(4))),
  limit: z.catch(z.coerce.number(), 10),
  get friends() { return z.array(Account); },
});
export type Account = z.infer<typeof Account>;
export type AccountInput = z.input<typeof Account>;
export const Edit = z.partial(z.omit(z.extend(Account, { bio: z.string() }), { friends: true }));
export type Edit = z.infer<typeof Edit>;
export const Name = z.required(z.pick(Account, { name: true, age: true }));
export type Name = z.infer<typeof Name>;
export const Shape = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("circle"), radius: z.number() }),
  z.looseObject({ kind: z.literal("box"), sides: z.tuple([z.number(), z.number()]) }),
]);
export type Shape = z.infer<typeof Shape>;
export const Range = z.object({ from: z.number(), to: z.number() }).check(
  z.refine((range) => range.from <= range.to, { path: ["to"] }),
  z.superRefine((range, ctx) => { if (range.to > 9) ctx.addIssue({ code: "custom", message: "far" }); }),
);
export type Range = z.infer<typeof Range>;
const list = <T extends z.ZodMiniType>(item: T) => z.object({ items: z.array(item) });
export const Ranges = list(Range);
export type Ranges = z.infer<typeof Ranges>;
const Counts: z.ZodMiniType<Record<string, number>> = z.record(z.string(), z.number());
const range = z.parse(Range, {});
const tried = z.safeParse(Shape, {});
const radius = tried.success && tried.data.kind === "circle" ? tried.data.radius : 0;
const wrongCheck = z.number().check(z.minLength(1));
const wrongName = range.until;
