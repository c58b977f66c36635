// mark.mjs FILE…: ends each line that has errors in a comment with their codes, and no other line.
import fs from "node:fs";
import { askOfEach, errorsOf } from "./checked.mjs";

for (const [file, errors] of Object.entries(askOfEach(process.argv.slice(2), errorsOf))) {
  const marked = fs
    .readFileSync(file, "utf8")
    .split("\n")
    .map((text, index) => {
      const bare = text.replace(/ \/\/( TS\d+)+$/, "");
      const codes = errors.filter((it) => it.line === index + 1).map((it) => it.code);
      return codes.length > 0 ? `${bare} // ${codes.join(" ")}` : bare;
    });
  fs.writeFileSync(file, marked.join("\n"));
}
