// mutants.mjs FOLDER PROGRAM…: writes the mutants of each program into the folder, and lists them as JSON.
import fs from "node:fs";
import path from "node:path";
import { askOfEach, errorsOf } from "./checked.mjs";
import { mutantsOf } from "./mutator.mjs";

const [folder, ...programs] = process.argv.slice(2);
const mutants = programs.flatMap((program) =>
  mutantsOf(fs.readFileSync(program, "utf8")).map(({ text, change }, index) => {
    const file = path.join(folder, `${path.basename(program, ".ts")}-${index + 1}.ts`);
    fs.writeFileSync(file, text);
    return { program, file, change };
  }),
);
const errors = askOfEach(mutants.map((it) => it.file), errorsOf);
process.stdout.write(JSON.stringify(mutants.map((it) => ({ ...it, errors: errors[it.file] }))));
