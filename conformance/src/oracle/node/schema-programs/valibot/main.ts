import * as v from "valibot";
import { Form, Series, TreeSchema } from "./model";

function show<T>(schema: v.GenericSchema<unknown, T>, json: string): void {
  const result = v.safeParse(schema, JSON.parse(json));
  if (result.success) console.log(JSON.stringify(result.output));
  else for (const issue of result.issues) console.log(issue.message);
}

show(Form, String.raw`{"pw": "abc", "pw2": "abc", "at": "2020-02-03", "n": "4", "tags": ["a"], "opt": "o", "nul": 1, "nish": "n", "both": {"first": "a", "last": "b"}, "rest": {"a": 1, "b": 2}, "ex": true}`);
show(Form, String.raw`{"pw": "ab", "pw2": "abc", "at": "2020-02-03", "n": "4", "tags": ["long"], "opt": "o", "nul": 1, "nish": "n", "both": {"first": "a", "last": "b"}, "rest": {"a": 1, "b": 2}, "ex": true}`);
show(TreeSchema, String.raw`{"value": 1, "left": {"value": 2}}`);
for (const data of ['[{"at": 1}, {"at": 2}]', '[{"at": 1}, {"at": -2}]', '[{"at": 1}, {"at": "0"}]']) show(Series, `{"type": "up", "data": ${data}}`);
