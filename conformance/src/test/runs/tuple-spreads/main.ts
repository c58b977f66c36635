const range = (): [number, number] => { console.log("range"); return [1, 3]; };
const text = () => { console.log("text"); return "abcdef"; };
console.log(text().slice(...range()), Math.pow(...range()), [5, 6, 7, 8].slice(...range()));
function cut(items: number[], ...where: [start: number, count?: number]) { return items.splice(...where); }
console.log(cut([1, 2, 3], 1), cut([1, 2, 3], 1, 1));
const parts = (): [number, number, number] => [2020, 1, 2];
console.log(new Date(Date.UTC(...parts())).toISOString(), new Date(...parts()).getFullYear());
const edit: [number, number, ...string[]] = [1, 1, "x", "y"];
const letters = ["a", "b", "c"];
letters.splice(...edit);
console.log(letters);
class Point { constructor(readonly x: number, readonly y: number) {} }
class Origin extends Point { constructor() { super(...range()); } }
class Passing extends Point { constructor(...args: [number, number]) { super(...args); } }
class Failure extends Error { constructor(...args: [message?: string]) { super(...args); } }
class Names extends Set<string> { constructor(...args: [string[]]) { super(...args); } }
class Table extends Map<string, number> { constructor(...args: ConstructorParameters<typeof Map<string, number>>) { super(...args); } }
console.log(new Origin().y, new Passing(4, 5).x, new Failure("m").message, new Failure().message, new Names(["a"]).size, new Table([["a", 1]]).size, new Table().size);
export {};
