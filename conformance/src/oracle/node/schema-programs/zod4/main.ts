import * as z from "zod";
import { Product, Audited, StrictSettings, Range, Attachment } from "./model";

function show<T>(schema: z.ZodType<T>, json: string): void {
  const result = schema.safeParse(JSON.parse(json));
  if (result.success) console.log(JSON.stringify(result.data));
  else for (const issue of result.error.issues) console.log(issue.path.join("."), issue.code, issue.message);
}

show(Product, String.raw`{"id": "abc", "name": "n", "price": {"amount": 5, "currency": "EUR"}, "note": "hi", "settings": "{\"size\":3}", "created": "2024-01-02T03:04:05.000Z", "stock": {"EUR": 1, "USD": 2}, "labels": {"en": "x"}, "flags": ["a", 1, null], "active": "no", "sku": "sku-12", "meta": {"a": [1]}, "dims": [1, 2], "csv": "1,2"}`);
show(Product, String.raw`{"id": "abc", "name": 3, "price": {"amount": -1, "currency": "GBP"}, "note": "", "settings": "{", "created": "x", "stock": {"EUR": 1, "USD": 2}, "labels": {"en": "x"}, "flags": ["a", 1, null], "active": "no", "sku": "sku-", "meta": {"a": [1]}, "dims": [1, 2], "csv": "1,x"}`);
show(Audited, String.raw`{"id": "abc", "by": "me"}`);
show(StrictSettings, String.raw`{"size": 12}`);
show(StrictSettings, String.raw`{"size": 13}`);
show(Range, String.raw`{"from": "2024-01-01", "to": "2024-02-01"}`);
show(Range, String.raw`{"from": "2024-03-01", "to": "2024-02-01"}`);
show(Attachment, String.raw`{"body": {"a": [1, null, "x", {"b": true}]}, "extra": {"a": 1, "b": "x"}}`);
show(Attachment, String.raw`{"body": {"a": [1, null, "x", {"b": true}]}, "extra": {"a": 1.5, "b": 2}}`);
