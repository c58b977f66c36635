import * as z from "zod/mini";
const Base = z.object({ id: z.string().check(z.minLength(2), z.trim(), z.refine((s) => s !== "no")), mail: z.optional(z.email()), n: z._default(z.int().check(z.gte(1)), 1) });
export const Full = z.extend(Base, { len: z.pipe(z.string(), z.transform((s) => s.length)), kind: z.catch(z.enum(["aa", "bb"]), "aa"), tags: z.nullable(z.array(z.string()).check(z.maxLength(2))) });
export type Full = z.infer<typeof Full>;
export const Part = z.partial(z.pick(Full, { id: true, n: true }));
export type Part = z.infer<typeof Part>;
