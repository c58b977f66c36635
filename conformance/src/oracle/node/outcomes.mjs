// outcomes.mjs FILE…: what each program without imports prints or throws, as JSON.
import fs from "node:fs";
import { format } from "node:util";
import vm from "node:vm";
import ts from "typescript";

function outcomeOf(file) {
  const options = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  const printed = [];
  const console = { log: (...values) => printed.push(format(...values)) };
  const script = new vm.Script(ts.transpile(fs.readFileSync(file, "utf8"), options, file));
  try {
    script.runInNewContext({ console, exports: {} });
    return `prints \`${printed.join(" ")}\``;
  } catch (thrown) {
    return `throws \`${thrown.name}\``;
  }
}

process.stdout.write(JSON.stringify(Object.fromEntries(process.argv.slice(2).map((file) => [file, outcomeOf(file)]))));
