// payloads.mjs: GitHub's example payloads that tsc accepts for their event's type, as JSON.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { errorsIn, open } from "./program.mjs";

const examples = createRequire(import.meta.url)("@octokit/webhooks-examples").flatMap((event) =>
  event.examples.map((payload) => ({ event: event.name, payload })),
);

// One example a line, so that an error's line names it. A fresh literal may have no undeclared property.
const file = resolve("payloads.ts");
const lines = examples.map((it, i) => `const _${i}: EventPayloadMap["${it.event}"] = ${JSON.stringify(it.payload)};`);
writeFileSync(file, [...lines, 'import type { EventPayloadMap } from "@octokit/webhooks-types";'].join("\n"));
const refused = new Set(errorsIn(open([file]), file).map((it) => it.line));
process.stdout.write(JSON.stringify(examples.filter((_, i) => !refused.has(i + 1))));
