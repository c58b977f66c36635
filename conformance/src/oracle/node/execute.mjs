// execute.mjs FILE: runs a TypeScript program, with the modules that it imports.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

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
require(path.resolve(process.argv[2]));
