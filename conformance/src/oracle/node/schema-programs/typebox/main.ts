import type { TSchema } from "@sinclair/typebox";
import { Value } from "@sinclair/typebox/value";
import { Post, Both, Req, Node } from "./model";

function show<S extends TSchema>(schema: S, json: string): void {
  console.log(Value.Check(schema, JSON.parse(json)));
}

show(Post, String.raw`{"id": "a-b", "n": 1, "kind": "a1", "page": 2, "root": {"id": 1, "nodes": [{"id": 2, "nodes": []}]}}`);
show(Post, String.raw`{"id": "A", "n": 1, "kind": "a1", "page": 2, "root": {"id": 1, "nodes": [{"id": 2, "nodes": []}]}}`);
show(Both, String.raw`{"id": "a", "n": null, "key": "id", "marks": {"x": true, "y": false}}`);
show(Both, String.raw`{"id": "a", "n": null, "key": "x", "marks": {"x": true, "y": false}}`);
show(Req, String.raw`{"id": "a-b", "n": 1, "kind": "a1", "page": 2}`);
show(Req, String.raw`{"id": "a-b", "n": 1, "kind": "a1", "page": 2, "more": 1}`);
show(Node, String.raw`{"id": 1, "nodes": []}`);
show(Node, String.raw`{"id": 1, "nodes": [{"id": 1.5, "nodes": []}]}`);
