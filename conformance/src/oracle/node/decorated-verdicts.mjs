// decorated-verdicts.mjs SEED: prints what plainToInstance and validateSync make of the samples in `decorated`, and of
// seeded changes to them: {file, type, json, retyped, value or issues}. It writes a class for each of formats.json.
import "reflect-metadata";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { plainToInstance } from "class-transformer";
import { validateSync } from "class-validator";
import ts from "typescript";

const CHANGES_PER_SAMPLE = 150;
const CHARACTERS = [..."aefxzAFTWZ0123569 .,:;-+_/\\@#?&%=\"'()[]<é\u00a0😀\n"];
const folder = resolve("decorated");
const read = (name) => JSON.parse(readFileSync(`${folder}/${name}`, "utf8"));

let state = Number(process.argv[2]) * 7919 + 1;
const below = (count) => (state = (state * 48271) % 2147483647) % count;
const oneOf = (choices) => choices[below(choices.length)];

function edited(text) {
  const characters = [...text];
  const added = oneOf([[], [oneOf(CHARACTERS)], [oneOf(CHARACTERS)], [characters[below(characters.length + 1)] ?? ""]]);
  characters.splice(below(characters.length + 1), oneOf([0, 1, 1, 1, 3, 99]), ...added);
  return below(4) ? characters.join("") : edited(characters.join(""));
}

/** A value of the same JSON type. */
function near(value) {
  if (typeof value === "string") return below(8) ? edited(value) : oneOf(["", ` ${value} `, value.toUpperCase(), value.repeat(9)]);
  if (typeof value === "number") return oneOf([0, -value, value + 1, value - 1, value + 0.5, value / 8, value * 100]);
  if (typeof value === "boolean") return !value;
  return Array.isArray(value) ? oneOf([[], value.slice(1), [...value, ...value]]) : value;
}

/** Changes one place inside an object, and says whether that took a value away or gave it another type. */
function change(holder, keepsTypes) {
  const keys = Object.keys(holder);
  if (!keys.length) return false;
  const key = oneOf(keys);
  const value = holder[key];
  if (value !== null && typeof value === "object" && below(3)) return change(value, keepsTypes);
  const retypes = !keepsTypes && below(3) === 0;
  holder[key] = retypes ? oneOf([undefined, undefined, null, null, 1, "1", true, [], {}, [value]]) : near(value);
  return retypes;
}

function issuesOf(errors, above) {
  return errors.flatMap(({ property, constraints = {}, children = [] }) => {
    const path = property === undefined ? above : `${above}/${property}`;
    return [...Object.entries(constraints).map(([code, message]) => `${path} ${code}: ${message}`), ...issuesOf(children, path)];
  });
}

/** Undefined where a callback of the class throws. */
function verdict(type, json) {
  try {
    const instance = plainToInstance(type, JSON.parse(json));
    // The whitelist drops undeclared properties, as a record does.
    const issues = issuesOf(validateSync(instance, { whitelist: true }), "");
    return issues.length ? { issues } : { value: JSON.stringify(instance) };
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
}

const samples = read("samples.json");
const formats = Object.entries(read("formats.json"));
const classes = formats.map(([decorator], at) => `export class Format${at} { @is.${decorator} text: string; }\n`);
writeFileSync(`${folder}/formats.ts`, `import * as is from "class-validator";\n${classes.join("")}`);
samples["formats.ts"] = Object.fromEntries(formats.map(([, texts], at) => [`Format${at}`, texts.map((text) => ({ text }))]));

for (const name of readdirSync(folder).filter((it) => it.endsWith(".ts"))) {
  const options = { target: "ES2022", module: "ES2022", experimentalDecorators: true, emitDecoratorMetadata: true };
  const script = ts.transpile(readFileSync(`${folder}/${name}`, "utf8"), options);
  writeFileSync(`${folder}/${name}.mjs`, script.replace(/(from "\.\/\w+)"/g, '$1.ts.mjs"'));
}

const trials = new Map();
for (const [name, types] of Object.entries(samples)) {
  const file = `${folder}/${name}`;
  const built = await import(pathToFileURL(`${file}.mjs`));
  for (const [type, values] of Object.entries(types)) {
    for (const sample of values) {
      for (let round = 0; round <= CHANGES_PER_SAMPLE; round++) {
        const value = structuredClone(sample);
        const changes = Array.from({ length: round && oneOf([1, 1, 2]) }, () => change(value, name === "formats.ts"));
        const json = JSON.stringify(value);
        const found = verdict(built[type], json);
        if (found) trials.set(type + json, { file, type, json, retyped: changes.includes(true), ...found });
      }
    }
  }
}
process.stdout.write(JSON.stringify([...trials.values()]));
