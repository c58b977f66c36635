declare function later(work: () => void): void;
declare function lookup(): string | undefined;

export function constant() {
  const name = lookup();
  if (!name) return;
  later(() => console.log(name.length));
  later(function () { console.log(name.length); });
  function hoisted() { return name.length; } // TS18048
  return { size() { return name.length; }, hoisted };
}

export function neverAssigned(name: string | null) {
  if (name === null) return;
  later(() => console.log(name.length));
}

export function afterLastAssignment(name?: string) {
  name ??= "anonymous";
  later(() => console.log(name.length));
}

export function beforeLastAssignment(name?: string) {
  if (!name) return;
  later(() => console.log(name.length)); // TS18048
  name = "other";
}

export function assignedInClosure() {
  let name = lookup();
  later(() => { name = undefined; });
  if (!name) return;
  console.log(name.length);
  later(() => console.log(name.length)); // TS18048
}

export function assignedInSameStatement(names: string[]) {
  let current: string | undefined;
  for (const name of names) {
    current = name;
    later(() => console.log(current.length)); // TS18048
  }
}

export function property(user: { name?: string; readonly id?: string }) {
  if (!user.name || !user.id) return;
  later(() => console.log(user.name.length)); // TS18048
  later(() => console.log(user.id.length)); // TS18048
  const { name } = user;
  later(() => console.log(name.length));
  (() => console.log(user.name.length))();
}

export function callbackIsInvisible(names: string[]) {
  let found: string | null = null;
  names.forEach((name) => { found = name; });
  if (found) console.log(found.length); // TS2339
}

export function withVar() {
  var name = lookup();
  if (name) later(() => console.log(name.length)); // TS18048
}

export let shared = lookup();
let local = lookup();
if (shared && local) later(() => console.log(shared.length + local.length)); // TS18048
