// Numbers and booleans that come out of generic calls, and variables that get their value late.
function same<T>(value: T): T {
  return value;
}

function report(): void {
  label = label;
  console.log(label, (label = pair[0] ??= "first"));
}

console.log("start");
const pair: [string | null | undefined, number] = [undefined, 1];
let label: string = String(pair.length);
const sizes = [1, 2];
const ages = new Map([["Ada", 36]]);
const zero: () => number = () => (0 as number) && 0;

console.log(`${sizes.length > 1 ? sizes[0] : 1} ${ages.has("Ada") ? ages.get("Ada")! : 0}`);
console.log(`${sizes.length > 1 ? same(2) : sizes.length}`, (sizes.length > 1 ? sizes[1] : 0) ? "yes" : "no");
console.log(same(same(true) ? [1] : [2]), same(sizes.reduce((all, size) => all && size > 1, true) ? [1] : [2]));
console.log(zero(), (sizes.length as number) / (4 as number));
report();

enum Level {
  Low,
  High = 5,
}

function setting(named: boolean, mode: "on" | "off", level: Level): void {
  const chosen = named ? mode : level;
  const levels = [level].concat(named ? [] : [Level.Low]);
  const boxes = [{ level }].concat(named ? same([{ level: Level.Low }]) : []);
  console.log(chosen, levels, boxes.length);
}

setting(false, "on", Level.High);
setting(true, "off", Level.Low);

function width({ size = sizes.length > 1 ? -3 : 1 }: { size?: number | null }): number | null {
  return size;
}

console.log(width({}), width({ size: null }), width({ size: 2 }));
