// program-errors.mjs FILE…: the errors of each whole program, under the tsconfig.json beside it or else `strict`.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

const DEFAULTS = { strict: true, target: "es2023", module: "preserve", moduleResolution: "bundler", types: [] };

// Scripts share their globals, so each is a program of its own. Only the parsed libraries are shared.
const parsed = new Map();
function hostFor(options) {
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  host.getSourceFile = (file, ...rest) => {
    const key = JSON.stringify([file, options]);
    if (!parsed.has(key)) parsed.set(key, read(file, ...rest));
    return parsed.get(key);
  };
  return host;
}

function errorsOf(entry) {
  const folder = path.dirname(entry);
  const config = path.join(folder, "tsconfig.json");
  const written = fs.existsSync(config) ? JSON.parse(fs.readFileSync(config, "utf8")).compilerOptions : DEFAULTS;
  const { options, errors } = ts.convertCompilerOptionsFromJson({ ...written, noEmit: true, skipLibCheck: true }, folder);
  const host = hostFor(options);
  const program = ts.createProgram([entry], options, host);
  return [...errors, ...ts.getPreEmitDiagnostics(program)].map((it) => ts.formatDiagnostic(it, host).trim());
}

console.log(JSON.stringify(Object.fromEntries(process.argv.slice(2).map((entry) => [entry, errorsOf(entry)]))));
