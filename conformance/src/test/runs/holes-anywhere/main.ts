const start = () => [1, 2];
const spaced = [...start(), , 3, ...start(), , ];
console.log(spaced, spaced.length, 2 in spaced);
const pair: [number, undefined, string] = [1, , "a"];
console.log(pair[1], pair.length);
function drop(items: string[], index: number) { delete items[index]; }
let names = ["a", "b", "c"];
drop(names, 1);
const holder = { list: ["x", "y"] };
delete holder.list[0];
console.log(names, holder.list);
names.forEach((it) => console.log(it));
export {};
