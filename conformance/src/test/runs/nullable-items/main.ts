interface Shelf<T> { item: T; others: (T | null)[]; byName: Map<string, T | null> }
function count<T>(items: (T | null)[]): number { return items.filter((it) => it !== null).length; }
const shelf: Shelf<string | undefined> = { item: undefined, others: ["a", null, undefined], byName: new Map() };
const others = shelf.others;
others.push(null, "b");
shelf.byName.set("x", null).set("y", undefined).set("z", "z");
for (const it of shelf.others) console.log(it);
console.log(shelf.others.map((it) => it === null), others === shelf.others, count<string | undefined>(others), [...shelf.byName.values()]);
export {};
