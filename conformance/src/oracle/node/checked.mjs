// Opens files as `check` sees them: strict, ES2023, and with the options on a file's first line.
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const DEFAULTS = {
  strict: true,
  target: "es2023",
  module: "preserve",
  moduleResolution: "bundler",
  jsx: "preserve",
  typeRoots: [fileURLToPath(new URL("node_modules/@types", import.meta.url))],
  noEmit: true,
};

/** `check` knows `process` without being told. tsc needs Node's types, which the other files must do without. */
function optionsOf(text) {
  const written = /^\/\/ options: (.*)/.exec(text)?.[1] ?? "{}";
  return { ...DEFAULTS, types: /\bprocess\./.test(text) ? ["node"] : [], ...JSON.parse(written) };
}

const NOT_ITERABLE = [2488, 2504];

function cachingHost(options) {
  const host = ts.createCompilerHost(options);
  const sources = new Map();
  const read = host.getSourceFile;
  host.getSourceFile = (name, ...rest) => sources.get(name) ?? sources.set(name, read(name, ...rest)).get(name);
  return host;
}

/** What `ask(source, program)` says of each file, by its path. Files with the same options share a program. */
export function askOfEach(files, ask) {
  const groups = new Map();
  for (const file of files) {
    const written = JSON.stringify(optionsOf(fs.readFileSync(file, "utf8")));
    groups.set(written, [...(groups.get(written) ?? []), file]);
  }
  const answers = {};
  for (const [written, group] of groups) {
    const { options, errors } = ts.convertCompilerOptionsFromJson(JSON.parse(written), ".");
    if (errors.length > 0) throw new Error(`${group[0]}: ${errors[0].messageText}`);
    const host = cachingHost(options);
    let program;
    for (const [index, file] of group.entries()) {
      program ??= ts.createProgram(group.slice(index), options, host);
      const source = program.getSourceFile(file);
      if (!ts.isExternalModule(source)) throw new Error(`${file} is no module. Add "export {};" to it.`);
      answers[file] = ask(source, program);
      // A checker says only once that a union cannot be iterated over, so the next file needs a new one.
      if (program.getSemanticDiagnostics(source).some((it) => NOT_ITERABLE.includes(it.code))) program = undefined;
    }
  }
  return answers;
}

/** A file's errors as {line, code}, from left to right. */
export function errorsOf(source, program) {
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
    .sort((a, b) => a.start - b.start || a.code - b.code)
    .map((it) => ({ line: source.getLineAndCharacterOfPosition(it.start).line + 1, code: `TS${it.code}` }));
}
