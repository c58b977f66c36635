import { z, ZodError } from "zod";
const Role = z.enum(["admin", "member"]);
const User = z.object({ name: z.string().min(2, "Too short"), age: z.int().min(0), role: Role.default("member"), tags: z.array(z.string()).default([]) });
type User = z.infer<typeof User>;
function describe(user: User): string { return `${user.name} (${user.age}) ${user.role}`; }
function validate<T>(schema: z.ZodType<T>, input: unknown): T | string[] {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  return result.error.issues.map((i) => `${i.path.join(".")}: ${i.message}`);
}
function load<S extends z.ZodType>(schema: S, text: string): z.infer<S> { return schema.parse(JSON.parse(text)); }
const ada = User.parse({ name: "Ada", age: 36, extra: 1 });
console.log(describe(ada), JSON.stringify(ada));
let half = ada.age; half /= 8; console.log(half);
const older: User = { ...ada, age: ada.age + 1 };
console.log(describe(older), describe({ name: "Bo", age: 3, role: Role.enum.admin, tags: [] }));
const r = User.safeParse(JSON.parse('{"name":"A","age":-1}'));
if (!r.success) for (const issue of r.error.issues) console.log(issue.code, issue.path, issue.message);
else console.log(r.data.name);
console.log(r.data?.name, r.error?.issues.length);
const { success, data } = z.string().email().safeParse("a@b.co");
console.log(success, data);
try { User.parse(null); } catch (e) { if (e instanceof ZodError) console.log(e.issues[0].message); else throw e; }
console.log(Role.options.join("|"), z.array(User).parse([{ name: "Cy", age: 1 }]).map((u) => u.name));
console.log(JSON.stringify(validate(User, { name: "x", age: 1.5 })));
console.log(load(User, '{"name":"Di","age":2}').role);
function patch(input: unknown) { const Patch = User.partial(); const p = Patch.parse(input); return p.name ?? "none"; }
console.log(patch({}), patch({ name: "Ed" }));
const loose = { name: "Fy", age: 2, role: "admin" as const, tags: ["a"] };
console.log(describe(loose));
function parsedUrl(input: URL | string): URL | null { try { return new URL(input); } catch { return null; } }
const Hook = z.string().refine((s) => URL.canParse(s) && new URL(s).protocol === "https:", "Needs TLS");
for (const text of ["HTTPS://me:pw@Example.com:443/a/../b?x=1#top", "http://[::1]:8080?", "mailto:a@b.co", "file:///c", "blob:https://a.b/1", "a:/.//p", "nope"]) {
  const url = parsedUrl(text);
  console.log(Hook.safeParse(text).success, url && [parsedUrl(url)?.href, url.protocol, url.username, url.password, url.host, url.hostname, url.port, url.origin, url.pathname, url.search, url.hash].join(" "));
  console.log(JSON.stringify({ url }), `${url}`);
}
