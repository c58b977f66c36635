interface Version {
  numbers: [major: number, minor: number, patch: number];
  label?: string;
}

type Comparator<T> = (a: T, b: T) => number;

function by<T, K extends string | number>(key: (item: T) => K): Comparator<T> {
  return (a, b) => (key(a) < key(b) ? -1 : key(a) > key(b) ? 1 : 0);
}

function inTurn<T>(...comparators: Comparator<T>[]): Comparator<T> {
  return (a, b) => comparators.reduce((order, next) => order || next(a, b), 0);
}

const compare = inTurn<Version>(
  ...([0, 1, 2] as const).map((place) => by((it: Version) => it.numbers[place])),
  by((it) => it.label ?? "~"),
);

function parse(text: string): Version {
  const found = text.match(/^(\d+)\.(\d+)\.(\d+)(?:-(\w+))?$/);
  if (!found) throw new Error(`bad version ${text}`);
  const [major, minor, patch] = found.slice(1, 4).map(Number);
  return { numbers: [major, minor, patch], label: found.at(4) };
}

const show = ({ numbers, label }: Version) => numbers.join(".") + (label ? `-${label}` : "");

const RULES: Record<string, ((candidate: Version, base: Version) => boolean) | undefined> = {
  "^": (candidate, base) => candidate.numbers[0] === base.numbers[0] && compare(candidate, base) >= 0,
  "~": (candidate, base) => RULES["^"]!(candidate, base) && candidate.numbers[1] === base.numbers[1],
  "<": (candidate, base) => compare(candidate, base) < 0,
};

function matcher(range: string): (candidate: Version) => boolean {
  const tests = range.split(/\s+/).map((part) => {
    const rule = RULES[part[0]];
    const base = parse(rule ? part.slice(1) : part);
    return (candidate: Version) => rule?.(candidate, base) ?? compare(candidate, base) === 0;
  });
  return (candidate) => tests.every((test) => test(candidate));
}

const published = ["1.10.0", "1.2.3", "2.0.0", "1.2.9", "2.0.0-rc1", "0.9.1"].map(parse).sort(compare);
console.log(published.map(show).join(" < "));
for (const range of ["^1.2.0", "~1.2.0", "^1.0.0 <1.2.5", "2.0.0-rc1", "^3.0.0"]) {
  const newest = published.findLast(matcher(range));
  console.log(range.padEnd(14), newest ? show(newest) : "no match");
}

export {};
