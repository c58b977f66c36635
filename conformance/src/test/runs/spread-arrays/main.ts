// An array that is spread into an object gives it the indexes as keys.
const xs = ["a", "b"];
const o = { ...xs };
console.log(JSON.stringify(o), o[1], Object.keys(o));
const r: Record<number, string> = { ...xs, 5: "z" };
console.log(JSON.stringify(r));
console.log({ n: 1, ...xs });
