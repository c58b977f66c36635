import * as z from "zod/mini";
import { Full, Part } from "./model";

function show<T>(schema: z.ZodMiniType<T>, json: string): void {
  const result = schema.safeParse(JSON.parse(json));
  if (result.success) console.log(JSON.stringify(result.data));
  else for (const issue of result.error.issues) console.log(issue.path.join("."), issue.code);
}

show(Full, String.raw`{"id": "ab ", "mail": "a@b.co", "n": 2, "len": "abc", "kind": "bb", "tags": ["a"]}`);
show(Full, String.raw`{"id": "no", "mail": "a@b.co", "n": 0, "len": "abc", "kind": "bb", "tags": ["a", "b", "c"]}`);
show(Part, String.raw`{"id": "ab", "n": 2}`);
