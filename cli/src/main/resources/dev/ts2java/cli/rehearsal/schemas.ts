import * as z from "zod";

export const Signup = z
  .object({
    email: z.email().optional(),
    seats: z.number().int().min(1).default(1),
    guests: z.array(z.object({ name: z.string().regex(/^\w+$/) })),
  })
  .refine((it) => it.guests.length <= it.seats, "Too many guests");
export type Signup = z.infer<typeof Signup>;
