import * as v from "valibot";
import { Type } from "@sinclair/typebox";
import { Value } from "@sinclair/typebox/value";
const Login = v.object({ email: v.pipe(v.string(), v.email("Bad email")), remember: v.optional(v.boolean(), false) });
const r = v.safeParse(Login, { email: "x" });
if (r.success) console.log(r.output.email); else console.log(r.issues.map((i) => i.message));
console.log(v.parse(Login, { email: "a@b.co" }).remember, v.is(Login, 3));
try { v.parse(Login, {}); } catch (e) { console.log(v.isValiError(e), e instanceof Error); }
const P = Type.Object({ x: Type.Number() });
const input: unknown = JSON.parse('{"x":1}');
if (Value.Check(P, input)) console.log(input.x + 1);
