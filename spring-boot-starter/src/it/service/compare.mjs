// Has openapi-typescript make types of each served document, and tsc compare them with the originals.
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import openapiTS, { astToString } from "openapi-typescript";
import ts from "typescript";

const files = [];
for (const name of readdirSync("target/documents")) {
  const document = JSON.parse(readFileSync(`target/documents/${name}`, "utf8"));
  const folder = `target/types/${name}.d`;
  mkdirSync(folder, { recursive: true });
  // Without the option, a property that has a default would be required in requests too.
  writeFileSync(`${folder}/served.ts`, astToString(await openapiTS(document, { defaultNonNullable: false })));
  // OpenAPI 3.0 has no tuples.
  const claims = readFileSync("same-types.ts", "utf8")
    .split("\n")
    .filter((line) => document.openapi.startsWith("3.1") || !line.endsWith("// 3.1"));
  writeFileSync(`${folder}/same-types.ts`, claims.join("\n"));
  files.push(`${folder}/same-types.ts`);
}

const program = ts.createProgram(files, {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ES2022,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
});
const errors = ts.getPreEmitDiagnostics(program);
for (const { file, start, messageText } of errors) {
  const line = file?.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
  console.log(`${file?.fileName}: ${line}\n  ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);
}
console.log(`${files.length} documents, ${errors.length} errors`);
process.exitCode = errors.length === 0 ? 0 : 1;
