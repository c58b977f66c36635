interface Session { token: string; user?: { name: string } }

declare function restore(): Session | null;
declare function login(): Session;

export function initialValue() {
  let session: Session | null = login();
  console.log(session.token);
  session = restore();
  console.log(session.token); // TS18047
  session = null;
  console.log(session.token); // TS18047
  session = undefined; // TS2322
}

export function filledIn(session: Session | null) {
  if (!session) session = login();
  console.log(session.token);
  session.user = { name: "guest" };
  console.log(session.user.name);
  session = login();
  console.log(session.user.name); // TS18048
}

export function oneBranch(remember: boolean) {
  let both: Session | undefined;
  let one: Session | undefined;
  if (remember) both = one = login();
  else both = { token: "" };
  return both.token + one.token; // TS18048
}

export function logical(a: string | null, b: string | undefined, c: string | null, d?: string) {
  a ??= "a";
  b ||= "b";
  c &&= c.trim();
  d ??= restore()?.token;
  return a.length + b.length + c.length + d.length; // TS18047 TS18048
}

export function inCondition() {
  let session: Session | null;
  if ((session = restore())) console.log(session.token);
  if ((session = restore()) !== null) console.log(session.token);
  console.log(session.token); // TS18047
  return (session ??= login()).token + session.token;
}

export function destructuring(pair: [string, string | null]) {
  let left: string | null = null;
  let right: string | null = null;
  [left, right] = pair;
  console.log(left.length, right.length); // TS18047
  ({ token: right } = login());
  return right.length;
}

export function declaredTypeBounds(id: string | number) {
  id = 7;
  console.log(id.toFixed());
  id += "th"; // TS2322
  console.log(id.toFixed());
  id = true; // TS2322
}

export const flagged: { (): void; kind: "flag" } = () => {};
flagged.kind = "flag";
export function noted() {}
noted["note"] = "";

namespace Old { export enum Level { Low, High } }
namespace New { export enum Level { Low, High, Top } }
export const upgraded = (level: Old.Level): New.Level => level;
export const downgraded = (level: New.Level): Old.Level => level; // TS2322
