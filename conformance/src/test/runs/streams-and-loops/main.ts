interface Line { sku: string; quantity: number; cents: number; tags: string[] }

const lines: Line[] = [
  { sku: "tea", quantity: 3, cents: 0.1, tags: ["hot"] },
  { sku: "cup", quantity: 3, cents: 0.2, tags: ["gift", "hot"] },
  { sku: "jam", quantity: 0, cents: 0.3, tags: [] },
];

// Pure steps share one stream.
console.log(lines.filter((l) => l.quantity > 0).map((l) => l.cents).reduce((a, b) => a + b, 0));
console.log(lines.map((l) => l.sku).slice(1, 2), lines.flatMap((l) => l.tags).join("+"));
console.log(lines.find((l) => l.tags.includes("gift"))?.sku, lines.every((l) => l.tags.indexOf("cold") === -1));

// Steps with effects run one after the other, and all of a step runs before a search ends.
const trace: string[] = [];
function noted(step: string, line: Line): Line {
  trace.push(step + line.sku);
  return line;
}
console.log(lines.map((l) => noted("a", l)).filter((l) => noted("b", l).quantity > 0).length);
console.log(lines.map((l) => noted("c", l)).some((l) => l.sku === "tea"), trace.join(" "));

function checked(line: Line): Line {
  if (line.quantity === 0) throw new RangeError(`no ${line.sku}`);
  return line;
}
try {
  console.log(lines.map(checked).some((l) => l.sku === "tea"));
} catch (error) {
  console.log((error as Error).message);
}

// A callback that adds to its array is not called for what it adds.
const growing = [1, 2, 3];
console.log(growing.map((n) => growing.push(n * 10)), growing);
growing.forEach((n) => {
  if (n === 2) growing.pop();
});
console.log(growing);

// Holes are skipped.
const slots = new Array<boolean>(3);
slots[1] = true;
slots.forEach((used, i) => console.log(i, used));

function report(all: Line[]): string {
  let total = 0;
  const names: string[] = [];
  all.forEach((line, i) => {
    for (const tag of line.tags) {
      if (tag === "gift") return;
    }
    total += line.quantity;
    names.push(`${i / 2}:${line.sku}`);
  });
  return `${total} ${names.join()}`;
}
console.log(report(lines));

function byTag(all: Line[]): Record<string, number> {
  return all.reduce<Record<string, number>>((counts, line) => {
    if (line.tags.length === 0) return counts;
    counts[line.tags[0]] = line.quantity;
    return counts;
  }, {});
}
console.log(byTag(lines));

// Sorting is stable, and takes the two zeros for equal.
console.log([...lines].sort((a, b) => b.quantity - a.quantity || a.sku.localeCompare(b.sku)).map((l) => l.sku));
console.log([...lines].sort((a, b) => a.tags.length - b.tags.length).map((l) => l.sku));
console.log([{ n: 0, m: 2 }, { n: -0, m: 3 }, { n: 0, m: 1 }].sort((a, b) => a.n - b.n || a.m - b.m).map((it) => it.m));
console.log(["b", "a", "B"].sort(), [0.1, 0.2, 0.3].reduce((a, b) => a + b, 0));

const poem = `Roses are "red", """
  violets are \\blue\\,  

and this line is the last`;
console.log(JSON.stringify(poem));
