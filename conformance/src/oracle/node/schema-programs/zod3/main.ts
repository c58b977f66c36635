import * as z from "zod3";
import { userSchema, patchSchema, eventSchema, categorySchema } from "./model";

function show<T>(schema: z.ZodType<T, z.ZodTypeDef, unknown>, json: string): void {
  const result = schema.safeParse(JSON.parse(json));
  if (result.success) console.log(JSON.stringify(result.data));
  else for (const issue of result.error.issues) console.log(issue.path.join("."), issue.code, issue.message);
}

show(userSchema, String.raw`{"id": "abc1", "name": " n ", "role": "admin", "level": 1, "even": 4, "site": "https://a.b", "birth": "1990-05-05", "address": {"zip": "12345", "geo": {"lat": 1}}, "category": {"name": "a", "children": [{"name": "b", "children": []}]}, "count": "3", "any": 1, "nick": "x", "scores": {"a": 1}}`);
show(userSchema, String.raw`{"id": "abc1", "name": " n ", "role": "root", "level": 1, "even": 3, "site": "x", "birth": "2021-01-01", "address": {"zip": "12345", "geo": {"lat": 1}}, "category": {"name": "a", "children": [{"name": "b", "children": []}]}, "count": "x", "any": 1, "nick": "x", "scores": {"a": 1}}`);
show(patchSchema, String.raw`{"name": "a", "address": {"zip": "12345", "geo": {"lat": 2}}}`);
show(eventSchema, String.raw`{"ok": true, "user": {"id": "a1"}}`);
show(eventSchema, String.raw`{"ok": false, "why": "yy"}`);
show(eventSchema, String.raw`{"ok": false, "user": {"id": "a1"}, "why": "x"}`);
show(categorySchema, String.raw`{"name": "a", "children": [{"name": "b", "children": []}]}`);
show(categorySchema, String.raw`{"name": "a", "children": [{"children": []}]}`);
