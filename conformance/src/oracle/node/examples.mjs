// examples.mjs RUNS: tsc's codes for each run in a JSON file. A run is the arguments of ts2java, with its input last.
import fs from "node:fs";
import ts from "typescript";

const DEFAULTS = { strict: true, target: "es2023", jsx: "preserve", types: [], noEmit: true };
const host = ts.createCompilerHost({});
const parse = host.getSourceFile;
const libs = new Map();

// The libs are parsed once for all runs.
host.getSourceFile = (file, ...rest) => {
  if (!file.startsWith(host.getDefaultLibLocation())) return parse(file, ...rest);
  if (!libs.has(file)) libs.set(file, parse(file, ...rest));
  return libs.get(file);
};

function projectOf(input) {
  if (!ts.sys.directoryExists(input)) return ts.parseJsonConfigFileContent({ compilerOptions: DEFAULTS, files: [input] }, ts.sys, ".");
  const config = `${input}/tsconfig.json`;
  return fs.existsSync(config)
    ? ts.getParsedCommandLineOfConfigFile(config, {}, ts.sys)
    : ts.parseJsonConfigFileContent({ compilerOptions: DEFAULTS }, ts.sys, input);
}

function codesOf(run) {
  const project = projectOf(run.at(-1));
  const options = { ...project.options, ...ts.parseCommandLine(run.filter((it) => it.startsWith("--"))).options };
  const program = ts.createProgram(project.fileNames, options, host);
  const own = program.getSourceFiles().filter((it) => !program.isSourceFileDefaultLibrary(it));
  return [
    ...ts.getConfigFileParsingDiagnostics(project),
    ...program.getOptionsDiagnostics(),
    ...own.flatMap((it) => [...program.getSyntacticDiagnostics(it), ...program.getSemanticDiagnostics(it)]),
  ].map((it) => `TS${it.code}`);
}

console.log(JSON.stringify(JSON.parse(fs.readFileSync(process.argv[2], "utf8")).map(codesOf)));
