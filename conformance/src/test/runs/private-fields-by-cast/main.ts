// A cast opens the private fields of a class.
class Tally { private counts: Record<string, number> = { a: 1 }; private total = 1; sum() { return this.total; } }
const opened = (it: Tally) => it as unknown as { counts: Record<string, number>; total: number };
const tally = new Tally();
opened(tally).total += 4;
console.log(opened(tally).counts.a, tally.sum());
