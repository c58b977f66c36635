import { z } from "zod";

const RESERVED = ["admin", "root"];

/** What the sign-up form sends. */
export const SignupSchema = z
  .object({
    email: z.email("Enter an email address").toLowerCase(),
    username: z.string().trim().min(3).refine((name) => !RESERVED.includes(name), "That name is taken"),
    password: z.string().min(10, "Use at least 10 characters"),
    confirm: z.string(),
    age: z.int().min(13).optional(),
    plan: z.enum(["free", "pro"]).default("free"),
  })
  .refine((form) => form.password === form.confirm, { error: "The passwords differ", path: ["confirm"] });

export type Signup = z.infer<typeof SignupSchema>;
