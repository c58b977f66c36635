// A log and markup toolkit, written around regular expressions.
const ENTRY = /^(?<level>INFO|WARN|ERROR) \[(?<unit>[\w.-]+)\](?: #(?<code>\d+))? (?<text>.*)$/;

interface Rule {
  name: string;
  pattern: RegExp;
}

const rules: Rule[] = [
  { name: "space", pattern: /\s+/y },
  { name: "number", pattern: /\d+(?:\.\d+)?/y },
  { name: "word", pattern: /[\p{L}_][\p{L}\d_]*/uy },
  { name: "text", pattern: /"((?:[^"\\]|\\.)*)"/y },
  { name: "sign", pattern: /[-+*/=()]/y },
];

function tokenize(source: string): string[] {
  const tokens: string[] = [];
  let position = 0;
  scan: while (position < source.length) {
    for (const { name, pattern } of rules) {
      pattern.lastIndex = position;
      const found = pattern.exec(source);
      if (found === null) continue;
      position = pattern.lastIndex;
      if (name !== "space") tokens.push(`${name}:${found[1] ?? found[0]}`);
      continue scan;
    }
    throw new SyntaxError(`Unexpected ${source[position]} at ${position}`);
  }
  return tokens;
}

function escapeRegExp(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}

function highlight(text: string, sought: string | RegExp): string {
  const pattern = typeof sought === "string" ? new RegExp(escapeRegExp(sought), "gi") : sought;
  return text.replace(pattern, (hit) => `[${hit}]`);
}

function strip(text: string, noise: string | RegExp): string {
  return text.replaceAll(noise, "");
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">" };

function decodeEntity(whole: string, name?: string, code?: string): string {
  return code ? String.fromCodePoint(parseInt(code, 10)) : ENTITIES[name!] ?? whole;
}

function seconds(duration: string): number {
  const parts = duration.match(/^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?$/);
  if (!parts) return NaN;
  const [, hours, minutes, rest = "0"] = parts;
  return (hours ? Number(hours) * 3600 : 0) + (parseInt(minutes) || 0) * 60 + Number(rest);
}

for (const line of ["WARN [disk.io] #17 almost full", "INFO [boot] ready", "nonsense"]) {
  const groups = line.match(ENTRY)?.groups;
  if (groups) console.log(groups.level, groups.unit, groups.code ?? "-", groups.text);
  const match = ENTRY.exec(line);
  if (match) {
    const { level, code } = match.groups!;
    console.log(level.toLowerCase(), code === undefined ? "no code" : Number(code), match.index, match.length);
  }
}
console.log(ENTRY.exec("INFO [a] b"));
console.log("a1b22".match(/\d+/g), "a1b22".match(/(x)?\d/), "abc".match(/x/g), "abc".match("c")?.index);
console.log(tokenize('größe = (12.5 + x_1) * "a \\"b\\""'));
try {
  tokenize("1 ? 2");
} catch (error) {
  console.log(String(error));
}
console.log(tokenize(`"${"long ".repeat(20000)}"`)[0].length);
console.log(highlight("1+1 is 1+1", "1+1"), highlight("Aa bB", /[a-b]/), strip("a-b-c", "-"), strip("a1b2", /\d/g));
console.log("&lt;p&gt; &#128512; &nope;".replace(/&(?:([a-z]+)|#(\d+));/g, decodeEntity));
console.log(["1h5s", "20m", "", "x"].map(seconds));
console.log("**bold** and _soft_".replace(/\*\*(.+?)\*\*|_(.+?)_/g, (_, bold, soft) => (bold ? `<b>${bold}</b>` : `<i>${soft.toUpperCase()}</i>`)));
console.log("a-b-c".replace(/-(\w)/g, (_, letter, offset, all) => letter.toUpperCase() + (offset + 1) + all.length));
console.log("2031-07".replace(/(?<year>\d+)-(?<month>\d+)/, "$<month>/$<year> $$ $3 $'"), "a.b".replaceAll(".", (dot) => dot + dot));
console.log("x=1".replace(/(\w)=(\d)/, (...parts) => parts.slice(1, 3).reverse().join("=")));
console.log("one, two;three".split(/\s*([,;])\s*/), "abc".split(/(?:)/, 2), "a1b".split(/(\d)|(-)/), "a1b".split(/(\d)|(-)/).filter(Boolean));
console.log([..."k=v; a=b".matchAll(/(\w)=(\w)/g)].map((m) => `${m[1]}@${m.index}`), Array.from("aXbX".matchAll(/x/gi), (m) => m.index));
console.log("😀".replace(/[^a]/g, "?"), "😀".replace(/[^a]/gu, "?"), /^[\ud800-\udbff][\udc00-\udfff]$/.test("😀"), /\bé/.test("café"));
console.log(/^b$/m.test("a\nb"), /a$/.test("a\n"), /a.b/s.test("a\nb"), /(?<=\$\s*)\d+/.exec("$  42")![0], /(['"])(.*?)\1/.exec(`say "it's"`)?.[2]);
console.log(ENTRY.flags, rules[2].pattern.sticky, new RegExp("a/b", "ig"), `${/[/]\d/m}`, new RegExp(rules[0].pattern, "g").global, new RegExp("").source);
for (const source of ["(", "a**", "[z-a]"]) {
  try {
    console.log(new RegExp(source).test("a"));
  } catch (error) {
    console.log(error instanceof SyntaxError, (error as Error).message);
  }
}
const things: unknown[] = [/x/, "x"];
console.log(things.map((thing) => thing instanceof RegExp && thing.test("axb")), "Crème brûlée".normalize("NFD").replace(/[\u0300-\u036f]/g, ""));
