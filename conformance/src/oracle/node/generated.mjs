// generated.mjs: reads lines that are each a JSON array of modules, and answers each line with
// [{errors, output}]: what tsc says of a module under `strict` and, if nothing, what it prints.
import readline from "node:readline";
import util from "node:util";
import vm from "node:vm";
import ts from "typescript";

const MOST_LINES = 2000;
const { options } = ts.convertCompilerOptionsFromJson({ strict: true, target: "es2023", lib: ["es2023"], module: "preserve", types: [] }, ".");
const CONSOLE = "/console.d.ts";
const host = ts.createCompilerHost(options);
const read = host.getSourceFile;
const parse = (name, text) => ts.createSourceFile(name, text, options.target);
const parsed = new Map([[CONSOLE, parse(CONSOLE, "declare const console: { log(...values: unknown[]): void };")]]);
host.getSourceFile = (name, ...rest) => parsed.get(name) ?? parsed.set(name, read(name, ...rest)).get(name);

let errors;
process.on("unhandledRejection", (error) => errors.push(`Node: ${error}`));

async function outputOf(javaScript) {
  const lines = [];
  const log = (...values) => {
    if (lines.push(util.format(...values) + "\n") > MOST_LINES) throw new RangeError("It prints too much.");
  };
  try {
    globalThis.printer = { log };
    vm.runInThisContext(`"use strict"; ((console) => {${javaScript.replace("export {};", "")}})(printer)`, { timeout: 5000 });
  } catch (error) {
    errors.push(`Node: ${error}`);
  }
  await new Promise(setImmediate);
  return lines.join("");
}

for await (const line of readline.createInterface({ input: process.stdin })) {
  const sources = JSON.parse(line).map((text, index) => parse(`/program${index}.ts`, text));
  sources.forEach((source) => parsed.set(source.fileName, source));
  const program = ts.createProgram([CONSOLE, ...sources.map((it) => it.fileName)], options, host);
  const answers = [];
  for (const source of sources) {
    errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map((it) => ts.formatDiagnostic(it, host).trim());
    let javaScript;
    if (errors.length === 0) program.emit(source, (_, text) => (javaScript = text));
    answers.push({ errors, output: javaScript === undefined ? "" : await outputOf(javaScript) });
  }
  console.log(JSON.stringify(answers));
}
