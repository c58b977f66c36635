// @ts-nocheck
type Constructor<T = {}> = new (...all: any[]) => T;

function stamped<B extends Constructor>(base: B) {
  return class extends base { at: Date | null = null; };
}
function named<B extends Constructor<{ id: string }>>(base: B) {
  abstract class Named extends base { nick?: string; }
  return Member;
}
class Entity { constructor(public id: string) {} }
class Member extends named(stamped(Entity)) {}

export const member = new Member("a");
member.id.trim();
member.at.getTime();
member.nick.trim();
new (stamped(Entity))(null);
// gives TJ3201
