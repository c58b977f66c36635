enum Level {
  Low,
  High,
}

type Reading = { kind: "value"; at: number; celsius: number } | { kind: "note"; at: number; text: string };

var names: Record<string, string> = { t1: "cellar", t2: "attic" };

function nameOf(id: string): string {
  return names[id];
}

function parse(cell: string): number {
  var value = parseFloat(cell);
  return isNaN(value) ? null : value;
}

function levelOf(celsius: number): Level {
  if (celsius === null) return null;
  return celsius > 20 ? Level.High : Level.Low;
}

function range(values: number[]): [number, number] {
  var low: number, high: number;
  values.forEach(function (value) {
    if (value === null) return;
    if (low === undefined || value < low) low = value;
    if (high === undefined || value > high) high = value;
  });
  return [low, high];
}

function blankOutliers(values: number[], limit: number) {
  for (var i = 0; i < values.length; i++) {
    if (values[i] > limit) values[i] = null;
  }
}

function last<T>(items: T[]): T {
  return items.length ? items[items.length - 1] : null;
}

const values = "18.5,,22,n/a,19".split(",").map(parse);
console.log(values, values.map(levelOf), range(values), range([]));
console.log(values.reduce((sum, value) => sum + value, 0), values.join("|"), values.indexOf(null));

const raw = [12, 480, 14];
blankOutliers(raw, 100);
console.log(raw, last(raw), last<string>([]));

const log: Reading[] = [
  { kind: "value", at: 1, celsius: parse("x") },
  { kind: "note", at: 2, text: nameOf("t9") },
  { kind: "note", at: 3, text: nameOf("t1") },
];
for (const reading of log) {
  switch (reading.kind) {
    case "value":
      console.log(reading.at, reading.celsius, reading.celsius * 1.8 + 32, "" + reading.celsius);
      break;
    case "note":
      console.log(reading.at, reading.text, reading.text + "!");
  }
}

let [low, high] = range(values);
let spread = high - low;
console.log(spread);
spread = null;
low = undefined;
spread++;
low++;
console.log(spread, low, Math.max(values[1], -1), Math.round(range([])[0]));

let warmest;
let alarm: boolean = null;
for (const value of values) if (warmest === undefined || value > warmest) warmest = value;
console.log(warmest, alarm, !alarm, alarm === false);
