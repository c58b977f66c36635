import * as r from "runtypes";

const Vector = r.Tuple(r.Number, r.Number, r.Number);
const CrewMember = r.Object({ name: r.String.withConstraint((name) => name.length > 0), rank: r.Union(r.Literal("captain"), r.Literal("officer")), age: r.Number.optional() });
export const ShipRuntype = r.Object({
  id: r.String.withBrand("ShipId"),
  location: Vector,
  crew: r.Array(CrewMember),
  port: r.String.nullable(),
  cargo: r.Record(r.String, r.Number),
  drive: r.Union(r.Object({ type: r.Literal("ion"), thrust: r.Number }), r.Object({ type: r.Literal("sail"), area: r.Number })),
  mass: r.String.withParser((text) => Number(text)),
});
export type Ship = r.Static<typeof ShipRuntype>;
export type ParsedShip = r.Parsed<typeof ShipRuntype>;
const SightingRuntype = ShipRuntype.pick("id", "location").extend({ at: r.String });
export type Sighting = r.Static<typeof SightingRuntype>;
const PatchRuntype = CrewMember.omit("rank").asPartial();
export type CrewPatch = r.Static<typeof PatchRuntype>;
export function portOf(raw: unknown): string | null {
  const result = ShipRuntype.inspect(raw);
  return result.success ? result.value.port : result.message;
}
