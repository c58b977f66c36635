// Records what Node 20 logs for seeded async programs, for RecordedAsyncTest:
// node record-async.cjs > recorded-async.jsonl
// A line is [program, log]. An argument multiplies the number of programs.
const scale = Number(process.argv[2] ?? 1);

let seed = 20240301;
const below = (n) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * n);
const pick = (choices) => choices[below(choices.length)];
const many = (n, make) => Array.from({ length: n }, make);
let lastId;
const id = () => `v${++lastId}`;

function promise(depth) {
  if (depth <= 0) return [pick(["resolve", "resolve", "resolve", "reject", "timer", "shared"]), id()];
  const inner = () => promise(depth - 1 - below(2));
  const call = () => ["call", id(), block(depth - 1, [])];
  return pick([
    call,
    call,
    () => [pick(["then", "thenDo", "catching", "catchingDo", "always"]), id(), inner()],
    () => [pick(["thenPromise", "catchingPromise", "tuple"]), id(), inner(), inner()],
    () => [pick(["all", "race", "any"]), id(), ...many(below(4), inner)],
  ])();
}

const block = (depth, loops) => many(1 + below(3), () => statement(depth, loops));

function statement(depth, loops) {
  const name = id();
  const wait = () => ["await", name, promise(depth - 1)];
  const loop = () => [pick(["for", "each"]), name, block(depth - 1, [...loops, name])];
  const attempt = () => ["try", name, ...many(3, () => block(depth - 1, loops))];
  const jump = () => [pick(["break", "continue"]), pick(["", ...loops])];
  return pick([
    wait,
    wait,
    () => ["log", name],
    () => pick([["return", name], ["end", name], ["throw", name], ["resultOf", name, promise(depth - 1)]]),
    ...(depth > 0 ? [loop, attempt] : []),
    ...(loops.length > 0 ? [jump] : []),
  ])();
}

function source([kind, name, ...parts]) {
  const [a, b] = ["call", "for", "each", "try"].includes(kind) ? [] : parts.map(source);
  const body = (index) => `{ ${parts[index].map(source).join(" ")} }`;
  const log = `log("${name}", x)`;
  switch (kind) {
    case "resolve": return `Promise.resolve("${name}")`;
    case "reject": return `Promise.reject(new Error("${name}"))`;
    case "timer": return `new Promise((resolve) => setTimeout(() => resolve("${name}")))`;
    case "shared": return "shared";
    case "call": return `(async () => ${body(0)})()`;
    case "then": return `${a}.then((x) => ${log})`;
    case "thenDo": return `${a}.then((x) => { ${log}; })`;
    case "thenPromise": return `${a}.then((x) => (${log}, ${b}))`;
    case "catching": return `${a}.catch((x) => ${log})`;
    case "catchingDo": return `${a}.then(() => {}, (x) => { ${log}; })`;
    case "catchingPromise": return `${a}.catch((x) => (${log}, ${b}))`;
    case "always": return `${a}.finally(() => log("${name}"))`;
    case "tuple": return `Promise.all([${a}, ${b}])`;
    case "all": case "race": case "any": return `Promise.${kind}([${parts.map(source)}])`;
    case "log": return `log("${name}");`;
    case "await": return `log("${name}", await ${a});`;
    case "return": return `return "${name}";`;
    case "end": return "return;";
    case "resultOf": return `return ${a};`;
    case "throw": return `throw new Error("${name}");`;
    case "for": return `${name}: for (let i = 0; i < 2; i++, log("${name}")) ${body(0)}`;
    case "each": return `${name}: for (const x of ["a", "b"]) { ${log}; ${body(0)} }`;
    case "try": return `try ${body(0)} catch (x) { ${log}; ${body(1)} } finally ${body(2)}`;
    default: return `${kind} ${name};`;
  }
}

let logged;
let ended;
function log(name, value) {
  if (!ended) logged.push(`${name}=${value ?? ""}`);
  return name;
}
process.on("unhandledRejection", (reason) => {
  log("unhandled", reason);
  ended = true;
});

let timers = 0;
function countedTimeout(callback) {
  timers++;
  setTimeout(() => (timers--, callback()));
}

(async () => {
  for (let i = 0; i < 150 * scale; i++) {
    lastId = 0;
    logged = [];
    ended = false;
    const program = many(2, () => promise(1 + below(3)));
    // The chain of ticks shows at which one each callback runs.
    new Function("log", "setTimeout", `
      const shared = Promise.resolve("shared").then((x) => x).then((x) => x);
      let ticks = Promise.resolve();
      for (let i = 0; i < 12; i++) ticks = ticks.then(() => { log("t"); });
      ${program.map((part) => source(["catchingDo", "failed", ["thenDo", "done", part]])).join(";")}
    `)(log, countedTimeout);
    do await new Promise((resolve) => setTimeout(resolve, 2)); while (timers > 0);
    console.log(JSON.stringify([program, logged.join(" ")]));
  }
})();
