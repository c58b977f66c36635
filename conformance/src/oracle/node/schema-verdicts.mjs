// schema-verdicts.mjs FOLDER SEED COUNT: writes a file of random schemas for each library into a folder beside
// node_modules, and prints what the library makes of values for them: {file, type, json, value or paths}.
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Value, ValueErrorType } from "@sinclair/typebox/value";
import ts from "typescript";
import { HEADS, schemasOf } from "./random-schemas.mjs";

const VALUES_PER_SCHEMA = 60;
const [folder, seed, count] = [resolve(process.argv[2]), Number(process.argv[3]), Number(process.argv[4])];

function verdict(schema, input) {
  if (!schema["~standard"]) {
    if (Value.Check(schema, input)) return { value: JSON.stringify(Value.Clean(schema, input)) };
    return { paths: [...Value.Errors(schema, input)].filter((it) => it.type !== ValueErrorType.Intersect).map((it) => it.path) };
  }
  const { value, issues } = schema["~standard"].validate(input);
  if (!issues) return { value: JSON.stringify(value) };
  return { paths: issues.map(({ path = [] }) => path.map((step) => `/${step.key ?? step}`).join("")) };
}

mkdirSync(folder, { recursive: true });
const trials = [];
for (const [library, [imports, infer]] of Object.entries(HEADS)) {
  const next = schemasOf(library, 7919 * seed + library.length);
  const schemas = Array.from({ length: count }, (_, at) => next(`Case${at}`));
  const lines = schemas.map(({ text }, at) => `export const Case${at} = ${text};\nexport type Case${at} = ${infer}<typeof Case${at}>;\n`);
  const [file, script] = [`${folder}/${library}.ts`, `${folder}/${library}.compiled.mjs`];
  const source = [imports, ...lines].join("\n");
  writeFileSync(file, source);
  writeFileSync(script, ts.transpile(source, { target: "ES2022", module: "ES2022" }));
  const built = await import(pathToFileURL(script));
  schemas.forEach(({ value }, at) => {
    for (const json of new Set(Array.from({ length: VALUES_PER_SCHEMA }, () => JSON.stringify(value())))) {
      const type = `Case${at}`;
      trials.push({ file, type, json, ...verdict(built[type], JSON.parse(json)) });
    }
  });
}
process.stdout.write(JSON.stringify(trials));
