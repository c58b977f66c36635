import { object, string, pipe, minLength, type InferOutput } from "valibot";
import * as v from "valibot";
export const Name = object({ first: pipe(string("text"), minLength(1)) });
export type Name = InferOutput<typeof Name>;
type Tree = { value: number; left?: Tree | undefined };
export const TreeSchema: v.GenericSchema<Tree> = v.object({ value: v.number(), left: v.optional(v.lazy(() => TreeSchema)) });
export type TreeOut = v.InferOutput<typeof TreeSchema>;
export const Form = v.pipe(v.object({
  pw: v.pipe(v.string(), v.minLength(3, (i) => `short: ${i.input}`)), pw2: v.string(),
  at: v.pipe(v.string(), v.isoDate(), v.transform((s) => new Date(s))),
  n: v.pipe(v.unknown(), v.transform(Number), v.number(), v.integer()),
  tags: v.pipe(v.array(v.string()), v.everyItem((t) => t.length < 4), v.mapItems((t) => t.toUpperCase())),
  opt: v.pipe(v.optional(v.string()), v.transform((s) => s ?? "none")),
  nul: v.nullable(v.number(), 3), nish: v.nullish(v.string(), "d"),
  both: v.intersect([Name, v.object({ last: v.string() })]),
  rest: v.objectWithRest({ a: v.number() }, v.number()),
  ex: v.exactOptional(v.boolean()),
}), v.forward(v.partialCheck([["pw"], ["pw2"]], (i) => i.pw === i.pw2, "differ"), ["pw2"]));
export type Form = v.InferOutput<typeof Form>;
export const Series = v.pipe(v.object({ type: v.picklist(["up", "flat"]), data: v.array(v.object({ at: v.pipe(v.number(), v.minValue(0)) })) }), v.rawCheck(({ dataset, addIssue }) => {
  if (!dataset.typed) return;
  const { data } = dataset.value;
  for (let i = 1; i < data.length; i++) {
    if (data[i].at < data[i - 1].at) addIssue({ message: `${i} is out of order`, path: [{ type: "object", origin: "value", input: dataset.value, key: "data", value: data }] });
  }
}));
