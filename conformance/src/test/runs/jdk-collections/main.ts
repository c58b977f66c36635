const RATES: Record<string, number> = { DE: 0.19, FR: 0.2 };
const RESERVED = new Set(["if", "else"]);
const TWICE = new Set(["a", "a"]);
console.log(RATES["DE"], RATES["IT"] ?? 0, "FR" in RATES, RESERVED.has("if"), TWICE.size);

// A list that is changed through another name stays changeable.
interface Holder { names: string[] }
function extend(holder: Holder): void {
  holder.names.push("z");
}
const names = ["a", "b"].map((it) => it.toUpperCase());
extend({ names });
const nested = [[1], [2]];
nested[0].push(3);
const copied = structuredClone({ first: names.filter((it) => it.length > 5), second: names.filter((it) => it.length > 6) });
copied.first.push("only here");
console.log(names, nested, copied);

// Two empty results are two arrays.
console.log(names.filter((it) => it.length > 7) === names.filter((it) => it.length > 8));

// Keys that look like numbers keep the order in which they were added.
function counted(words: string[]): string[] {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  const all: string[] = [];
  for (const [word, count] of counts) all.push(`${word}=${count}`);
  return [...all, ...counts.keys()];
}
console.log(counted(["10", "2", "10", "b"]));

function grouped(words: string[]): string {
  const groups = new Map<string, string[]>();
  for (const word of words) {
    const key = word.charAt(0);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(word);
  }
  const lengths = new Map<string, number[]>();
  for (const word of words) {
    let known = lengths.get(word);
    if (known === undefined) {
      known = [];
      lengths.set(word, known);
    }
    known.push(word.length);
  }
  return JSON.stringify([[...groups.values()], [...lengths.values()]]);
}
console.log(grouped(["ab", "b", "ac", "b"]));

// A loop sees what its body adds to a set or a map.
const seen = new Set(["a"]);
for (const it of seen) if (it.length < 3) seen.add(it + "a");
const queue = new Map([["k", 1]]);
for (const [key, depth] of queue) if (depth < 3) queue.set(key + "k", depth + 1);
console.log([...seen], queue);

try {
  console.log(nested[2].length);
} catch (error) {
  console.log(error instanceof TypeError);
}
