// Seeded choices, and the lines that RecordedTest reads: [method, arguments, result].
// A number that JSON lacks is {"$": "NaN"}. A script's argument multiplies its number of seeded cases.
const scale = Number(process.argv[2] ?? 1);

let seed = 20240229;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const below = (n) => Math.floor(random() * n);
const pick = (choices) => choices[below(choices.length)];
const many = (n, make) => Array.from({ length: n }, make);

function encode(key, value) {
  if (value === undefined) return { $: "undefined" };
  if (Object.is(value, -0)) return { $: "-0" };
  if (value instanceof Map) return { $: "Map", items: [...value] };
  if (value instanceof Set) return { $: "Set", items: [...value] };
  return typeof value === "number" && !Number.isFinite(value) ? { $: String(value) } : value;
}

function record(method, run, ...args) {
  const given = JSON.stringify(args, encode);
  let result;
  try {
    result = run(...args);
  } catch (error) {
    result = { $: "thrown", text: String(error) };
  }
  console.log(`["${method}",${given},${JSON.stringify(result, encode)}]`);
}
const call = (owner, name, ...args) =>
  record(`${owner}.${name}`, (receiver, ...rest) => receiver[name](...rest), ...args);

module.exports = { scale, random, below, pick, many, record, call };
