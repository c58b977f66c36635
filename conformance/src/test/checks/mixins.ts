type Constructor<T = {}> = new (...all: any[]) => T;

function stamped<B extends Constructor>(base: B) {
  return class extends base { at: Date | null = null; };
}
function named<B extends Constructor<{ id: string }>>(base: B) {
  abstract class Named extends base { nick?: string; }
  return Named;
}
class Entity { constructor(public id: string) {} }
class Member extends named(stamped(Entity)) {}

export const member = new Member("a");
member.id.trim();
member.at.getTime(); // TS18047
member.nick.trim(); // TS18048
new (stamped(Entity))(null); // TS2345

interface Fluent { reset(): this }
declare const counter: Fluent & { count: number | null };
counter.reset().count.toFixed(); // TS2531
