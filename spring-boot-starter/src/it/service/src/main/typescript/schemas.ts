import * as v from "valibot";
import { z } from "zod";

export const SignupSchema = z.object({
  email: z.email().describe("Where the link goes."),
  username: z.string().trim().min(3).max(20).regex(/^[a-z]+$/),
  age: z.int().gt(12).optional(),
  plan: z.enum(["free", "pro"]).default("free"),
  interests: z.string().transform((text) => text.split(",")),
  year: z.string().transform(Number).pipe(z.number().min(1900)),
  company: z.object({ seats: z.number().min(1).default(5) }).nullish(),
});
export type Signup = z.infer<typeof SignupSchema>;

export const PaymentSchema = z.discriminatedUnion("method", [
  z.object({ method: z.literal("card"), number: z.string().length(16), save: z.boolean().default(false) }),
  z.strictObject({ method: z.literal("invoice"), days: z.array(z.number().max(90)).min(1) }),
]);
export type Payment = z.infer<typeof PaymentSchema>;

export const LoginSchema = v.object({
  email: v.pipe(v.string(), v.email()),
  pin: v.number(),
});
export type Login = v.InferOutput<typeof LoginSchema>;
