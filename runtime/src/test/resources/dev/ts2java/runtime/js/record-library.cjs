// Records regular expressions, dates, locales and encodings in Node 20: node record-library.cjs > recorded-library.jsonl
process.env.TZ = "America/New_York";
const util = require("node:util");
const { scale, random, below, pick, many, record, call } = require("./recorder.cjs");
const some = (choices) => choices.filter(() => random() < 0.25);

// A generated group never repeats where it may be empty: Java captures otherwise there.
const steps = ["a", "a", "b", "b", "A", ".", "\\d", "\\w", "\\W", "\\s", "\\S", "[ab]", "[^a]", "[a-z]", "[^\\W_]", "[\\s\\S]", "é", "k",
  "\\n", "-", " ", "😀", "\\u00e9", "[\\ud800-\\udfff]", "[\\u0080-\\uffff]", "[^]", "[&&a]", "\\."];
const count = () => pick(["", "", "", "?", "*", "+", "+?", "*?", "{2}", "{1,2}", "{0,}"]);
function pattern(depth, groups) {
  const inner = () => pattern(depth - 1, groups);
  const opening = () => pick([() => "(?:", () => (groups.push(0), "("), () => `(?<n${groups.push(0)}>`])();
  const term = () => pick([
    ...many(5, () => () => pick(steps) + count()),
    () => pick(["^", "$", "\\b", "\\B"]),
    () => `(?<${pick("=!")}${pick(steps)}${count()})`,
    ...(depth === 0 ? [] : [
      () => `${opening()}${inner()}|${inner()})`,
      () => `${opening()}${pick(steps)}${inner()})${count()}`,
      () => `${opening()}${pick(steps)}${inner()}|${pick(steps)})${count()}`,
      () => `(?${pick("=!")}${inner()})`,
    ]),
  ])();
  return many(1 + below(2), term).join("");
}
const text = () => many(below(9), () => pick([..."aaabbbAB1 \n-_.éÉ\u212a\u00a0\u2028😀\ue000"])).join("");
const onText = (name, run) => (source, flags, ...rest) =>
  record(`pattern ${name}`, (s, f, ...others) => run(new RegExp(s, f), ...others), source, flags, ...rest);
const exec = onText("exec", (re, input, from) => ((re.lastIndex = from), util.format([re.exec(input), re.lastIndex])));
const replace = onText("replace", (re, input, by) => input.replace(re, by));
const split = onText("split", (re, input) => util.format(input.split(re)));
const match = onText("match", (re, input) => util.format([input.search(re), input.match(re)]));
for (let i = 0; i < 110 * scale; i++) {
  const source = pattern(below(3), []);
  const flags = some([..."gimsuy"]).join("");
  // Under 'u', Node also tries between the halves of a pair, against the standard.
  const input = () => (flags.includes("u") && /\\B|\(\?<?[=!]/.test(source) ? text().replaceAll("😀", "") : text());
  exec(source, flags, input(), flags.includes("u") ? 0 : below(3));
  replace(source, flags, input(), pick(["-", "[$&]", "$1|$2", "$`$'$$", "$<n1>$01$10$0$"]));
  pick([split, match])(source, flags, input());
}
for (const source of ["(a)?\\1b", "\\1(a)", "(?<q>.)\\k<q>", "(a)|\\1b", "\\2(a)", "\\8", "\\0", "\\101", "a{", "a{,2}", "]", "\\k", "\\c", "\\cJ",
  "[\\b]", "[\\w-a]", "[a-]", "[]", "\\x4", "\\u{61}", "\\p{Lu}", "[^\\P{L}a]", "\\p{Script=Latin}+", "\\ud83d\\ude00", "(?<=😀)a", "\\-",
  "(", ")", "[", "\\", "*", "a**", "^*", "a{2,1}", "[b-a]", "(?x)", "(?<1>a)", "(?<a>.)(?<a>.)", "(?<a>.)\\k<b>", "a/\n"]) {
  for (const flags of ["", "iu"]) exec(source, flags, "😀aAab{,2}]-k8\\c\n", 0);
}
for (const flags of ["x", "gg", "uv", "ysmigd"]) onText("source", String)("[/]/\n", flags);

const time = () => pick([
  () => Math.round((random() - 0.2) * 3e12),
  () => pick([1710054000000, 1730613600000]) + (below(9) - 4) * 1800000,
  () => pick([NaN, 0, 8.64e15]),
])();
const part = () => pick([0, 1, 2, 12, 31, 60, -1, -40, 2.9, 1999, 1999, NaN]);
const setters = { FullYear: 3, Month: 2, Date: 1, Hours: 4, Minutes: 3, Seconds: 2, Milliseconds: 1 };
const onDate = (name, ...args) => record(`JsDate.${name}`, (t, ...rest) => new Date(t)[name](...rest), ...args);
for (let i = 0; i < 40 * scale; i++) {
  const name = pick(Object.keys(setters));
  onDate(`set${pick(["", "UTC"])}${name}`, time(), ...many(1 + below(setters[name]), part));
  onDate(`get${pick(["", "UTC"])}${pick([name, "Day"])}`, time());
  onDate(pick(["toString", "toUTCString", "toISOString", "toJSON", "getTimezoneOffset"]), time());
  record("JsDates.local", (...parts) => new Date(...parts).getTime(), pick([99, 2024]), ...many(1 + below(6), part));
  const date = new Date(Math.round(random() * 3e12));
  record("JsDates.parse", Date.parse, pick([date.toString(), date.toUTCString(), date.toDateString(), date.toLocaleString("en-US"),
    date.toISOString().slice(0, pick([10, 16, 23])), date.toLocaleDateString("ja"), date.toLocaleDateString("en-US", { dateStyle: "long" })]));
}

const options = (choices) => Object.fromEntries(some(Object.entries(choices)).map(([key, values]) => [key, pick(values)]));
const amount = () => pick([() => (random() - 0.3) * 10 ** (below(16) - 3), () => below(20000) / 8, () => pick([0, 999.5, 999999])])();
for (let i = 0; i < 70 * scale; i++) {
  const locale = pick(["en-US", "en-US", "en-GB", "de-DE", "fr-FR", "es-ES"]);
  record("number format", (n, ...rest) => n.toLocaleString(...rest), amount(), locale, {
    ...pick([{}, { style: "percent" }, { style: "currency", currency: pick(["USD", "EUR", "JPY", "CHF"]) }]),
    ...options({ minimumFractionDigits: [0, 1], maximumFractionDigits: [1, 4], useGrouping: [false], minimumIntegerDigits: [2] }),
  });
  if (i % 3 === 0) {
    record("number format", (n, ...rest) => n.toLocaleString(...rest), amount(), "en-US", pick([{ notation: "compact" },
      { notation: "compact", maximumFractionDigits: 1 }, { notation: "compact", style: "currency", currency: "USD" }, { maximumSignificantDigits: 3 }]));
  }
  const digits = pick(["numeric", "2-digit"]);
  const words = pick(["short", "long"]);
  const day = pick([{}, { year: "numeric", month: digits, day: digits }, { year: "numeric", month: words, day: digits }, { month: words, day: "numeric" },
    { weekday: pick(["short", "long"]), year: "numeric", month: words, day: "numeric" }, { weekday: "short", month: "short", day: "numeric" }]);
  const given = pick([day, { ...day, hour: "2-digit", minute: "2-digit" }, { hour: digits, minute: pick(["numeric", "2-digit"]), ...options({ second: ["numeric", "2-digit"], hour12: [false] }) },
    pick([{ weekday: words }, { month: "long" }, { month: words, year: "numeric" }]), { dateStyle: pick(["full", "long", "medium", "short"]), ...options({ timeStyle: ["short", "medium"] }) }]);
  record("date format", (t, ...rest) => new Date(t).toLocaleString(...rest), Math.round(random() * 2e12), pick(["en-US", "en-GB", "en-CA", "de-DE", "fr-FR"]),
    { ...given, ...options({ timeZone: ["UTC", "Asia/Kolkata"] }) });
}
const word = () => many(1 + below(3), () => pick([..."aAáb 0129"])).join("");
for (let i = 0; i < 25 * scale; i++) {
  record("collation", (a, b, given) => a.localeCompare(b, "en", given), word(), word(), options({ numeric: [true], sensitivity: ["base", "accent", "case"] }));
  call("JsNumbers", "toExponential", amount(), ...many(below(2), () => below(12)));
  record("JsNumbers.hypot", (all) => Math.hypot(...all), many(below(4), amount));
  const name = pick(["exp", "log2", "asinh", "acosh", "atanh"]);
  record(`near JsNumbers.${name}`, Math[name], pick([amount(), 2 ** (below(40) - 20), random()]));
  const encode = pick([encodeURI, encodeURIComponent]);
  const plain = many(below(5), () => pick([..."a /?#%+'é€😀", "\ud800"])).join("");
  record(`Encodings.${encode.name}`, encode, plain);
  const decode = pick([decodeURI, decodeURIComponent]);
  record(`Encodings.${decode.name}`, decode, many(below(4), () => pick(["a", "%41", "%2f", "%C3%A9", "%F0%9F%98%80", "%E2%82", "%ED%A0%80", "%C0%80", "%", "%g1"])).join(""));
  record("Encodings.atob", atob, btoa(word()).replace(pick(["", "="]), pick(["", " "])));
  const list = () => many(below(6), () => below(9));
  call("JsArrays", "copyWithin", list(), ...many(2 + below(2), () => below(9) - 4));
  record("JsArrays.toSpliced", (xs, at, n, more) => xs.toSpliced(at, n, ...more), list(), below(9) - 4, below(4) - 1, list());
  const kind = pick([Uint8Array, Int16Array, Uint16Array, Int32Array, Uint32Array, Float32Array, Float64Array]);
  record("typed array", (_, numbers) => util.format(kind.from(numbers).sort()), kind.name, many(below(5), () => pick([amount(), -amount(), NaN])));
  record("bigint", (value, bits) => `${BigInt.asIntN(bits, BigInt(value))} ${BigInt.asUintN(bits, BigInt(value))}`,
    pick([Math.round(amount() * 1e9), 0.5, " -12 ", "0xff", "0b2", "", true]), below(70));
}
