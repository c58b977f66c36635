import { Type as T, FormatRegistry, type Static, type TSchema } from "@sinclair/typebox";
if (!FormatRegistry.Has("slug")) FormatRegistry.Set("slug", (v) => /^[a-z-]+$/.test(v));
if (!FormatRegistry.Has("slug")) { FormatRegistry.Set("slug", () => false); }
const Nullable = <S extends TSchema>(s: S) => T.Union([s, T.Null()]);
const StringEnum = <V extends string[]>(values: [...V]) => T.Unsafe<V[number]>(T.Union(values.map((v) => T.Literal(v))));
export const Node = T.Recursive((This) => T.Object({ id: T.Integer(), nodes: T.Array(This) }), { $id: "Node" });
export type Node = Static<typeof Node>;
const Base = T.Object({ id: T.String({ format: "slug" }), n: Nullable(T.Integer({ minimum: 0 })) });
export const Post = T.Composite([Base, T.Object({ kind: StringEnum(["a1", "b1"]), page: T.Optional(T.Number({ default: 1 })), root: T.Optional(Node) })]);
export type Post = Static<typeof Post>;
export const Both = T.Intersect([Base, T.Object({ key: T.KeyOf(Base), marks: T.Record(T.Union([T.Literal("x"), T.Literal("y")]), T.Boolean()) })]);
export type Both = Static<typeof Both>;
export const Req = T.Required(T.Omit(Post, ["root"]), { additionalProperties: false });
export type Req = Static<typeof Req>;
