// Records what Node 20 does, for RecordedTest: node record.cjs > recorded.jsonl
const util = require("node:util");
const { scale, random, below, pick, many, record, call } = require("./recorder.cjs");

const edges = [0, -0, NaN, Infinity, -Infinity, 0.5, -0.5, 2.5, -2.5, 1.005, 1e21, 1e-7, -1e-7,
  0.49999999999999994, 2 ** 31, 2 ** 32 + 5, 2 ** 53, 99.99, 1e300];
const number = () => pick([
  () => (random() - 0.5) * 10 ** (below(50) - 22),
  () => (below(200000) - 50000) / 1000,
  () => below(4000) / 8,
])();
for (const x of [...edges, ...many(50 * scale, number)]) {
  call("JsNumbers", "toFixed", x, below(8));
  call("JsNumbers", "toPrecision", x, 1 + below(20));
  call("JsNumbers", "toString", x, 2 + below(35));
  record("Js.string", String, x);
}
for (const x of edges) {
  for (const name of ["round", "trunc"]) record(`JsNumbers.${name}`, Math[name], x);
  for (const name of ["isInteger", "isSafeInteger"]) record(`JsNumbers.${name}`, Number[name], x);
  record("Js.int32", (n) => n | 0, x);
  record("Js.uint32", (n) => n >>> 0, x);
  record("JsNumbers.pow", Math.pow, pick([1, -1, 2, -0, 10]), x);
  for (const name of ["max", "min"]) record(`JsNumbers.${name}`, (xs) => Math[name](...xs), [x, 0]);
}
for (const name of ["toFixed", "toPrecision", "toString"]) call("JsNumbers", name, 1, 101);
for (const text of ["", " 12 ", "12px", "-0", "0x1F", "-0x1f", "0b11", "0o17", "1e3", "1e", ".5", "5.",
  ".", "+Infinity", "1d", "1_0", "\u00a07", "\u0663", "z"]) {
  record("Js.number", Number, text);
  record("JsNumbers.parseFloat", parseFloat, text);
  record("JsNumbers.parseInt", parseInt, text);
  record("JsNumbers.parseInt", parseInt, text, pick([1, 2, 16, 36, 37]));
}

const index = () => pick([0, 1, 2, 3, 9, -1, -2, -9, 1.5, -0.5, NaN, Infinity, -Infinity]);
const text = () => many(below(6), () => pick(["a", "b", ","])).join("");
const part = () => pick(["", "a", ",", "ab", "aa"]);
const scalar = () => pick([null, undefined, true, false, 0, -0, NaN, 7, 10, 2.5, "", "a", "7"]);
const list = () => many(below(6), scalar);
for (let i = 0; i < 12 * scale; i++) {
  for (const name of ["at", "charAt", "charCodeAt", "slice"]) call("JsStrings", name, text(), index());
  for (const name of ["slice", "substring"]) call("JsStrings", name, text(), index(), index());
  for (const name of ["indexOf", "lastIndexOf", "split"]) call("JsStrings", name, text(), part(), index());
  for (const name of ["padStart", "padEnd"]) call("JsStrings", name, text(), index(), part());
  for (const name of ["replace", "replaceAll"]) {
    call("JsStrings", name, text(), part(), pick(["-", "$$", "[$&]", "$`$'", "$1$"]));
  }
  call("JsStrings", "repeat", text(), index());
  call("JsStrings", "split", text(), part());
  for (const name of ["slice", "splice"]) call("JsArrays", name, list(), index(), index());
  for (const name of ["indexOf", "lastIndexOf", "includes"]) call("ArraySearch", name, list(), scalar(), index());
  for (const name of ["sort", "reverse", "join"]) call("JsArrays", name, list());
  for (const name of ["at", "pop", "shift"]) {
    record(`JsArrays.${name}Nullable`, (xs, ...rest) => xs[name](...rest), list(), ...(name === "at" ? [index()] : []));
  }
  record("Js.strictEquals", (a, b) => a === b, scalar(), scalar());
  record("JsDates.utc", Date.UTC, pick([99, 1969, 2024, -5, 3e5]), index(), ...many(below(6), () => below(90) - 20));
}
for (const name of ["trim", "trimStart", "trimEnd"]) call("JsStrings", name, "\ufeff\u00a0\t\u001fa\u0085\u2028 ");
record("JsStrings.characters", (s) => [...s], "a\u{1f600}\ud800");
for (const time of [0, -1, 1709164800123, 8.64e15, -8.64e15, -62167219200001]) {
  record("toIsoString", (t) => new Date(t).toISOString(), time);
}
for (const x of [null, undefined, true, 0, NaN, "", "0", [], [5], [1, [2, null]], { b: 1, 2: 1 }, new Map()]) {
  record("Js.truthy", Boolean, x);
  record("Js.typeOf", (v) => typeof v, x);
  record("Js.string", String, x);
  record("Js.number", Number, x);
  if (x !== null) record("Js.keys", Object.keys, x);
}

const word = () => pick(["id", "name", "a-b", "$x", "12", "3", "it's", "'\"", "\n\u0001\u007f\\", "日本語",
  "a somewhat longer text", "first line of a long text\n".repeat(3)]);
function tree(depth) {
  const child = () => tree(depth - 1);
  if (depth === 0 || random() < 0.2) return pick([scalar, word])();
  return pick([
    () => many(below(4), child),
    () => Object.fromEntries(many(below(5), () => [word(), child()])),
    () => new Map(many(below(3), () => [word(), child()])),
    () => new Set(many(below(3), () => pick([word, () => [child()]])())),
    () => many(5 + below(14), pick([() => below(10 ** below(5)), scalar, () => word().slice(0, 6)])),
  ])();
}
for (let i = 0; i < 40 * scale; i++) {
  record("log", util.format, tree(1 + below(4)));
  if (i % 3 === 0) record("Json.stringify", (v, gap) => JSON.stringify([v][0], null, gap) ?? "undefined", tree(2), pick([0, 2, 12, "\t"]));
}
record("log", util.format, ["\ud800"]);
record("Json.stringify", JSON.stringify, "\ud800");
for (const length of [100, 101, 120]) record("log", util.format, many(length, (_, i) => i));
for (let width = 56; width < 68; width++) record("log", util.format, { a: 1, b: "x".repeat(width) });
for (const template of ["%s|%d", "%i %f", "%j%%%O", "%c%x %s %s %s", "100%", "plain"]) {
  record("log", util.format, template);
  for (const x of ["4.5kg", -0, null, { a: { b: 1 } }, [1, [2]]]) record("log", util.format, template, x, x);
}
for (const json of ["", " [1, -0, 2.5e3, true, null, {}] ", '{"a":1,"a":"\\u00e9\\n"}', "{", "{a:1}", '{"a"}', '{"a":1,}',
  '{"a":1,"b"}', '{"a":1 "b"}', "[1 2]", "[1,]", "01", "-", "1.", "1e", '"a', '"\\x"', '"\\u12"', '"\n"', "nul", "nope",
  "1 2", "undefined", "oops, this is a long text", "[1,2,3,4,5,6,7,x,9,10,11,12,13]", "[1,2,3,4,5,6,7,8,9,10,x]"]) {
  record("Json.parse", JSON.parse, json);
}

for (const x of [...edges, 1.0005, 999.9995, -0.0001, ...many(20 * scale, number)]) {
  record("number format", (n, locale) => n.toLocaleString(locale), x, "en-US", {});
}
for (const x of [-0, NaN, -3, 0.1]) record("JsNumbers.sign", Math.sign, x);
const latin = [..."aAáÀäÅæÆeEéÈęoOöøØœsSßśšdđðlłŁnñcçČiıİzþ019 \u00a0\t\u0001_-–,;:!?.…'‘’\"“”([{@*/&#%+<=~$€"];
for (let i = 0; i < 60 * scale; i++) {
  // Neighbours in the list often differ by accent or case alone.
  const places = many(1 + below(3), () => below(latin.length));
  const near = () => places.map((place) => latin[place + below(3)] ?? "").join("");
  record("JsStrings.localeCompare", (a, b) => a.localeCompare(b, "en-US"), near(), near());
}
const splicing = (name) => (xs, ...rest) => [xs[name](...rest.slice(0, -1), ...rest.at(-1)), xs];
for (let i = 0; i < 8 * scale; i++) {
  for (const name of ["startsWith", "endsWith", "includes"]) call("JsStrings", name, text(), part(), index());
  call("JsStrings", "substr", text(), index(), index());
  call("JsStrings", "codePointAt", "a\u{1f600}", index());
  record("JsStrings.element", (s, at) => s[at], text(), index());
  call("JsArrays", "fill", list(), scalar(), ...many(below(3), index));
  call("JsArrays", "with", list(), index(), scalar());
  call("JsArrays", "flat", many(below(3), list));
  for (const name of ["toSorted", "toReversed"]) call("JsArrays", name, list());
  record("changing JsArrays.splice", splicing("splice"), list(), index(), index(), list());
  for (const name of ["push", "unshift"]) record(`changing JsArrays.${name}All`, splicing(name), list(), list());
  record("changing JsArrays.setLength", (xs, n) => [(xs.length = n), xs], [1, 2, 3], pick([0, 2, 3, -1, 1.5, NaN]));
  const any = () => pick([scalar, scalar, list, () => ({ b: undefined, 1: scalar() }), () => pick(["1", " ", [7]])])();
  const key = () => pick(["0", "1", "01", "b", "length"]);
  for (let j = 0; j < 4; j++) record("Js.looseEquals", (a, b) => a == b, any(), any());
  record("Js.get", (owner, name) => owner[name], any(), key());
  record("Js.has", (owner, name) => name in owner, any(), key());
  record("Js.values", Object.values, any());
  record("Js.isArray", Array.isArray, any());
}
for (const text of ["2024", "2024-02", "2024-02-29", "2024-02-30", "2024-02-32", "2024-13-01", "2024-00-10", "0001-01-01",
  "2024T10:00Z", "2024-01-01 10:00Z", "2024-01-01t10:00z", "2024-01-01T24:00Z", "2024-01-01T24:01Z", "2024-01-01T10:60Z",
  "2024-01-01T10:00:60Z", "2024-01-01T10:00:00.5+05:30", "2024-01-01T10:00:00.123999-0100", "2024-01-01T10:00+24:00",
  "+275760-09-13", "+275760-09-14", "-000001-12-31T23:59:59.999Z", "", "nope"]) {
  record("JsDates.parse", Date.parse, text);
}
for (const name of ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds", "Milliseconds"]) {
  for (const time of [-1, 1709469296123]) record(`JsDate.getUTC${name}`, (t) => new Date(t)[`getUTC${name}`](), time);
}
