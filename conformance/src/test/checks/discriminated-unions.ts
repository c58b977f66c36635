type Request =
  | { state: "idle" }
  | { state: "loading"; since: number }
  | { state: "done"; body: string; etag?: string }
  | { state: "failed"; reason: string | null };

export function describe(request: Request) {
  if (request.state === "done") return request.body + request.etag.length; // TS18048
  if (request.state === "failed") return request.reason.trim(); // TS18047
  console.log(request.since); // TS2339
  if (request.state !== "idle") return request.since.toFixed();
  return request.state;
}

type Result<T> = { ok: true; value: T } | { ok: false; error: Error };

export function unwrap<T>(result: Result<T>): T {
  if (!result.ok) throw result.error;
  return result.value;
}

export function peek(result: Result<string> | undefined) {
  if (result.ok) return result.value; // TS18048 TS18048 TS2339
  return result.value; // TS18048 TS2339
}

type Reply = { data: string[]; error: null } | { data: null; error: { message: string } };

export function byNull(reply: Reply) {
  console.log(reply.data.length); // TS18047
  if (reply.error === null) console.log(reply.data.length);
  if (reply.error) return reply.error.message;
  return reply.data.join();
}

type Source = { path: string; url?: undefined } | { path?: undefined; url: string };

export function byAbsence(source: Source): string {
  if (source.path !== undefined) return source.path;
  return source.url;
}

export function byEmptyString(source: Source): string {
  return source.path ? source.path : source.url; // TS2322
}

enum Kind { Leaf, Branch }
type Tree = { kind: Kind.Leaf; weight: number } | { kind: Kind.Branch; children: Tree[] };

export function weigh(tree: Tree): number {
  return tree.kind === Kind.Leaf ? tree.weight : tree.children.reduce((sum, it) => sum + weigh(it), 0);
}

export function nested(job: { request: Request }, entry: ["size", number] | ["name", string | null]) {
  if (job.request.state === "loading") console.log(job.request.since);
  if (entry[0] === "size") return entry[1].toFixed();
  return entry[1].trim(); // TS2531
}

export const wrongState: Request = { state: "paused" }; // TS2322
export const wrongMember: Request = { state: "done" }; // TS2322
