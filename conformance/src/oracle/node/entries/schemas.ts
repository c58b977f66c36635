// Libraries that derive a model's type from a description of it.
import type { FromSchema } from "json-schema-to-ts";
import type { ColumnType, Generated, Insertable, Selectable, Updateable } from "kysely";
import type { z } from "zod";

const parcel = {
  type: "object",
  properties: {
    code: { type: "string" },
    grams: { type: ["integer", "null"] },
    stops: { type: "array", items: { $ref: "#/definitions/stop" } },
    speed: { enum: ["slow", "fast"] },
  },
  definitions: { stop: { anyOf: [{ const: "depot" }, { type: "number" }] } },
  required: ["code", "grams"],
  additionalProperties: false,
} as const;
export type Parcel = FromSchema<typeof parcel>;

interface ParcelRow {
  id: Generated<number>;
  note: string | null;
  sent: ColumnType<Date, string | undefined, never>;
}
export type Selected = Selectable<ParcelRow>;
export type Inserted = Insertable<ParcelRow>;
export type Updated = Updateable<ParcelRow>;

declare const form: z.ZodObject<
  {
    code: z.ZodString;
    grams: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
    speed: z.ZodDefault<z.ZodEnum<{ slow: "slow"; fast: "fast" }>>;
    stops: z.ZodArray<z.ZodUnion<readonly [z.ZodLiteral<"depot">, z.ZodNumber]>>;
  },
  z.core.$strip
>;
export type Parsed = z.output<typeof form>;
export type Entered = z.input<typeof form>;
export type Inferred = typeof form extends z.ZodType<infer Output> ? Output : never;
