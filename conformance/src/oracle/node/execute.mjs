// execute.mjs FILE: runs a TypeScript program, with the modules that it imports.
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";

const require = createRequire(import.meta.url);
const ts = require("typescript");
// The target of a tsconfig.json beside the program decides how classes get their fields.
const config = path.join(path.dirname(process.argv[2]), "tsconfig.json");
const written = fs.existsSync(config) ? ts.readConfigFile(config, ts.sys.readFile).config.compilerOptions : undefined;
const useDefineForClassFields = written?.useDefineForClassFields ?? !/^es(5|6|201\d|202[01])$/i.test(written?.target ?? "");
const options = { target: ts.ScriptTarget.ES2022, useDefineForClassFields, module: ts.ModuleKind.CommonJS, alwaysStrict: true };

require.extensions[".ts"] = (module, file) => {
  const load = module.require.bind(module);
  // An import may name a module by the ".js" file that it would compile to.
  module.require = (name) => load(name.startsWith(".") ? name.replace(/\.js$/, ".ts") : name);
  module._compile(ts.transpile(fs.readFileSync(file, "utf8"), options, file), file);
};

// Only an ES module may await at its top level. Such a program says so in its package.json, and has one folder.
async function runAsModules(entry) {
  const folder = path.dirname(entry);
  const built = fs.mkdtempSync(path.join(os.tmpdir(), "modules-"));
  process.on("exit", () => fs.rmSync(built, { recursive: true }));
  const target = (file) => path.join(built, path.basename(file, ".ts") + ".mjs");
  for (const file of fs.readdirSync(folder).filter((it) => it.endsWith(".ts"))) {
    const text = ts.transpile(fs.readFileSync(path.join(folder, file), "utf8"), { ...options, module: ts.ModuleKind.ES2022 });
    fs.writeFileSync(target(file), text.replace(/(from "\.\/[\w-]+)"/g, '$1.mjs"'));
  }
  await import(pathToFileURL(target(entry)));
}

const entry = path.resolve(process.argv[2]);
const manifest = path.join(path.dirname(entry), "package.json");
if (fs.existsSync(manifest) && JSON.parse(fs.readFileSync(manifest, "utf8")).runAsModules) await runAsModules(entry);
else require(entry);
