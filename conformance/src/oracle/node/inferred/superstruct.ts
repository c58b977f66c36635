import * as s from "superstruct";

const Email = s.refine(s.string(), "email", (text) => text.includes("@"));
export const MemberSchema = s.object({
  id: s.integer(),
  email: Email,
  nickname: s.optional(s.size(s.string(), 1, 20)),
  plan: s.defaulted(s.enums(["free", "team"]), "free"),
  leftAt: s.nullable(s.coerce(s.date(), s.string(), (text) => new Date(text))),
  address: s.type({ city: s.string(), zip: s.optional(s.string()) }),
  badges: s.array(s.object({ title: s.string(), level: s.literal(1) })),
  scores: s.record(s.string(), s.number()),
  position: s.tuple([s.number(), s.number()]),
  contact: s.union([s.object({ kind: s.literal("phone"), number: s.string() }), s.object({ kind: s.literal("post"), box: s.number() })]),
});
export type Member = s.Infer<typeof MemberSchema>;
const Picked = s.pick(MemberSchema, ["id", "email"]);
const BriefSchema = s.assign(Picked, s.object({ seen: s.boolean() }));
export type Brief = s.Infer<typeof BriefSchema>;
const PatchSchema = s.partial(s.omit(MemberSchema, ["id", "contact", "badges"]));
export type Patch = s.Infer<typeof PatchSchema>;
export type Folder = { name: string; children: Folder[] };
const FolderSchema: s.Describe<Folder> = s.object({ name: s.string(), children: s.array(s.lazy(() => FolderSchema)) });
export function cityOf(raw: unknown): string | undefined {
  const [error, member] = s.validate(raw, MemberSchema);
  return error ? error.failures()[0]?.message : member.address.city;
}
