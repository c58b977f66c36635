// errors.mjs FILE…: the errors of each file, as JSON.
import { askOfEach, errorsOf } from "./checked.mjs";

process.stdout.write(JSON.stringify(askOfEach(process.argv.slice(2), errorsOf)));
