const xs = [3, 1, 4, 1, 5, 9, 2, 6];
console.log(
  xs.filter((x, i, a) => a.indexOf(x) === i),
  xs.map((x, i, all) => x + (all[i + 1] ?? 0)),
  xs.slice(-3),
  xs.toSorted((a, b) => b - a),
  xs.findLast((x) => x < 3),
  xs.with(0, 7).at(0),
);
const copy = [...xs];
console.log(copy.splice(1, 2, 10, 11, 12), copy, copy.unshift(0), copy.copyWithin(0, 8), (copy.length = 2), copy);
console.log(
  [[1, [2]], [3]].flat(2),
  Array(3).fill("x").join(""),
  [...Array(3).keys()],
  Array.from("abc", (c) => c + c),
  Array.of(1),
  [NaN].includes(NaN),
  [null, undefined, 1].join("-"),
  String([1, [2, 3]]),
);
const mixed = [1, "two", true, null, { a: 1 }];
for (const m of mixed) console.log(typeof m, m ? "t" : "f");
console.log(
  mixed.indexOf("two"),
  mixed.filter((x) => typeof x === "number").map((x) => x * 2),
);
const pairs: [string, number][] = [
  ["b", 2],
  ["a", 1],
];
pairs.sort();
pairs[0][1]++;
console.log(
  pairs,
  Object.fromEntries(pairs),
  new Map(pairs).get("a"),
  pairs.map((p) => p.join(":")),
  pairs.flat(),
);
const rows = Array.from({ length: 2 }, () => Array<string>(2).fill("."));
rows[1][0] = "#";
console.log(rows.map((r) => r.join("")).join("\n"));
const queue = [1, 2, 3];
while (queue.length) {
  const n = queue.shift()!;
  if (n === 2) queue.push(20);
}
for (const i in xs.slice(0, 2)) console.log(typeof i, i);
const ro: readonly (string | number)[] = ["a", "b"] as string[];
console.log(ro.concat([1]), ro.includes(1));
const a = new Set([1, 2, 3]);
for (const v of a) if (v < 3) a.delete(v + 1);
console.log(a, [...a].map(String), new Set([...a].filter((x) => x > 1)));
const inv = new Map(
  [
    ...new Map([
      ["a", 1],
      ["b", 2],
    ]),
  ].map(([k, v]) => [v, k]),
);
console.log(inv, [...inv.entries()].sort((p, q) => q[0] - p[0])[0], inv.keys().next().value);
const o: { [k: string]: number } = { z: 1, y: 2 };
delete o.z;
o["x"] = o.y! + 1;
for (const k in o) o[k] *= 2;
console.log(o, Object.values(o), structuredClone({ o, d: [new Date(0)] }));
let best = { score: -Infinity, item: null as string | null };
xs.forEach((x) => {
  if (x > best.score) best = { score: x, item: `i${x}` };
});
console.log(best);
const objs = [{ a: 1 }, { a: 2, b: "x" }];
console.log(
  objs,
  objs.map((o) => o.b),
  xs.reduce((s, x) => s + x, ""),
  xs.reduce(([lo, hi], x) => [Math.min(lo, x), Math.max(hi, x)], [Infinity, -Infinity]),
);
