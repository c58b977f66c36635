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

function Chainable<B extends new (...args: any[]) => {}>(Base: B) {
  return class extends Base {
    tags: string[] = [];
    tag(text: string): this { this.tags.push(text); return this; }
    untag() { this.tags.pop(); return this; }
  };
}
class Parcel { weight = 1; }
class Letter extends Chainable(Parcel) { seal() { return true; } }
class Postcard extends Letter { picture = ""; }

export function chained() {
  console.log(new (Chainable(Parcel))().tag("a").untag().weight);
  console.log(new Letter().tag("a").untag().seal(), new Postcard().tag("a").picture);
  console.log(new Letter().tag("a").picture); // TS2339
}
