// describe.mjs whole|members ENTRY [FILE…]: tsc's view of the types that ENTRY exports, as JSON.
import { Printer } from "./print.mjs";
import { eachExportedType, errorsIn, open } from "./program.mjs";

const WHOLE_DEPTH = 5;
const MEMBER_DEPTH = 2;

const [mode, ...files] = process.argv.slice(2);
const program = open(files);
const printer = new Printer(program);
const types = {};
eachExportedType(program, files[0], (name, type) => {
  if (mode === "whole") {
    types[name] = printer.whole(type, WHOLE_DEPTH);
  } else if (printer.isPlainObject(type)) {
    printer.members(type, MEMBER_DEPTH).forEach((text, label) => (types[`${name}#${label}`] = text));
  } else {
    types[name] = printer.whole(type, MEMBER_DEPTH);
  }
});
const errors = files.flatMap((file) => errorsIn(program, file).map((it) => `${file}:${it.line} ${it.text}`));
process.stdout.write(JSON.stringify({ types, errors }));
