declare const words: string[];
declare const text: string;

words.find((it) => it.length > 3).trim(); // TS2532
words.findLast((it) => it === "a")?.trim();
words.at(-1).trim(); // TS2532
words[0].trim();
words.findIndex((it) => it === "a").toFixed();
words.push(text.at(0)); // TS2345
words.includes(null); // TS2345
words.toSorted((a, b) => a.localeCompare(b)).with(0, "a").toReversed().join().trim();

export const longest: string = words.reduce((best, it) => (it.length > best.length ? it : best));
export const orNull = words.reduce<string | null>((best, it) => best ?? it, null).length; // TS2531
export const index = words.reduce((all, it) => ({ ...all, [it]: it.length }), {} as Record<string, number>);
export const flat: number[] = [[1], [2, 3]].flat();
export const squares: number[] = Array.from({ length: 3 }, (_, i) => i * i);
export const grid: (string | null)[] = new Array<string | null>(3).fill(null);

text.match(/a/).index; // TS2531
text.match(/a/)?.index.toFixed(); // TS2532
text.match(/a/)?.[1].trim();
/(?<year>\d+)/.exec(text)?.groups.year; // TS2532
/(?<year>\d+)/.exec(text)?.groups?.year.trim();
text.codePointAt(0).toString(16); // TS2532
text.charAt(0).trim();
for (const match of text.matchAll(/a/g)) console.log(match.index.toFixed(), match[0].length);
text.replace(/(a)/g, (whole, letter) => whole.toUpperCase() + letter);

const sizes = new Map(words.map((it) => [it, it.length]));
sizes.get("a").toFixed(); // TS2532
sizes.set("b", undefined); // TS2345
sizes.forEach((size, word) => word.repeat(size));
sizes.keys().next().value.trim(); // TS2532
new Set(words).add(null); // TS2345
new WeakMap<object, string>().get(words).trim(); // TS2532
new WeakRef(words).deref().length; // TS2532

const stock: Record<string, number | null> = { nails: 3 };
for (const [item, amount] of Object.entries(stock)) console.log(item.trim(), amount.toFixed()); // TS18047
export const amounts: number[] = Object.values(stock); // TS2322
export const rebuilt: Record<string, number> = Object.fromEntries(sizes);
export const assigned: { a: number; b: string } = Object.assign({ a: 1 }, { b: "" });
Object.getOwnPropertyDescriptor(stock, "nails").value; // TS2532
Object.freeze({ limit: 1 }).limit.toFixed();

JSON.parse(text).anything.goes;
JSON.parse(words.pop()); // TS2345
JSON.stringify(undefined).length;
Math.max(...sizes.values(), sizes.get("a")); // TS2345
parseInt(words.shift(), 10); // TS2345
Number(words.shift()).toFixed();
new Error("failed").stack.split("\n"); // TS2532

export {};
