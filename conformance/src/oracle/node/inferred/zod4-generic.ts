import * as z from "zod";

export interface Tree { name: string; children: Tree[]; parent?: Tree | undefined }
export const Tree: z.ZodType<Tree> = z.lazy(() => z.object({ name: z.string(), children: z.array(Tree), parent: Tree.optional() }));
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
export const Json: z.ZodType<Json> = z.lazy(() => z.union([z.string(), z.number(), z.boolean(), z.null(), z.array(Json), z.record(z.string(), Json)]));
export const User = z.object({
  email: z.email(),
  get posts() { return z.array(Post); },
  get manager() { return User.optional(); },
});
export const Post = z.object({ title: z.string(), get author() { return User; }, get replies(): z.ZodNullable<z.ZodArray<typeof Post>> { return z.nullable(z.array(Post)); } });
export type User = z.infer<typeof User>;
export type Post = z.infer<typeof Post>;
export const Headline = Post.pick({ title: true, author: true }).partial();
export type Headline = z.infer<typeof Headline>;

export function page<T extends z.ZodType>(item: T) {
  return z.object({ items: z.array(item), next: z.string().nullable(), total: z.number() });
}
export const Posts = page(z.object({ title: z.string(), likes: z.number().optional() }));
export type Posts = z.infer<typeof Posts>;
const envelope = <T extends z.ZodTypeAny>(data: T) =>
  z.discriminatedUnion("ok", [z.object({ ok: z.literal(true), data }), z.object({ ok: z.literal(false), error: z.string() })]);
export const Reply = envelope(z.array(z.string()));
export type Reply = z.infer<typeof Reply>;
function stamped<S extends z.ZodRawShape>(shape: S) {
  return z.object({ ...shape, createdAt: z.date() });
}
export const Note = stamped({ text: z.string() });
export type Note = z.infer<typeof Note>;
function withId<S extends z.ZodRawShape>(schema: z.ZodObject<S>) {
  return schema.extend({ id: z.string() });
}
export const Stored = withId(z.object({ size: z.number() }));
export type Stored = z.infer<typeof Stored>;
const blankAsMissing = <T extends z.ZodType>(schema: T) => z.preprocess((it) => (it === "" ? undefined : it), schema.optional());
export const Filter = z.object({ q: blankAsMissing(z.string()), limit: blankAsMissing(z.coerce.number()) });
export type Filter = z.infer<typeof Filter>;
const oneOf = <const T extends readonly [string, ...string[]]>(values: T) => z.enum(values);
export const Tone = oneOf(["warm", "cold"]);
export type Tone = z.infer<typeof Tone>;

export function read<T>(schema: z.ZodType<T>, text: string): T {
  return schema.parse(JSON.parse(text));
}
export function read2<S extends z.ZodType>(schema: S, raw: unknown): z.output<S> | undefined {
  const result = schema.safeParse(raw);
  return result.success ? result.data : undefined;
}
export function handler<S extends z.ZodObject, R>(schema: S, run: (input: z.infer<S>) => R) {
  return (raw: unknown): R => run(schema.parse(raw));
}
class Store<S extends z.ZodType> {
  private items: z.infer<S>[] = [];
  constructor(private readonly schema: S) {}
  add(raw: unknown): z.infer<S> {
    const item = this.schema.parse(raw);
    this.items.push(item);
    return item;
  }
}
const note = read(Note, "{}");
const filter = read2(Filter, {});
const sized = handler(Stored, (input) => input.size + input.id.length)({});
const added = new Store(Tone).add("warm");
interface Address { street: string; zip?: string | undefined }
const Address = z.object({ street: z.string(), zip: z.string().optional() }) satisfies z.ZodType<Address>;
const Outbound: z.ZodType<{ first_name: string }, { firstName: string }> = z.object({ firstName: z.string() }).transform((it) => ({ first_name: it.firstName }));
const schemas = { note: Note, tone: Tone } as const;
export type Schemas = { [K in keyof typeof schemas]: z.infer<(typeof schemas)[K]> };
const all: z.ZodType[] = [Note, Tone, Filter];
const byName: Record<string, z.ZodObject> = { note: Note, stored: Stored };
const Narrowed = z.union([z.string(), z.number()]).refine((it): it is string => typeof it === "string");
export type Narrowed = z.infer<typeof Narrowed>;
const registry = z.registry<{ title: string }>();
registry.add(Note, { title: "note" });
const described = Note.meta({ id: "Note", description: "a note" }).register(registry, { title: "again" });
const asJson = z.toJSONSchema(Note);
const add = z.function({ input: [z.number(), z.number()], output: z.number() }).implement((a, b) => a + b);
const wrongAnnotation: z.ZodType<Address> = z.object({ street: z.number() });
const wrongMissing: z.ZodType<Address> = z.object({ zip: z.string() });
const wrongArgument = page("string");
const wrongUse = handler(Stored, (input) => input.weight);
