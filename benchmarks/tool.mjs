// tool.mjs PART LAUNCHER FOLDER: times whole processes of the tool, in a folder with package.json installed.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";

const RUNS = 7;
const [part, launcher, home] = [process.argv[2], resolve(process.argv[3]), resolve(process.argv[4])];
const work = `${home}/work`;

function attempt(command, env = {}) {
  const start = performance.now();
  const run = spawnSync(command[0], command.slice(1), {
    cwd: work,
    env: { ...process.env, TS2JAVA_CACHE: `${work}/cache`, ...env },
    maxBuffer: 1 << 28,
  });
  return { ...run, seconds: (performance.now() - start) / 1000 };
}

function seconds(...command) {
  const run = attempt(command);
  if (run.status !== 0) throw new Error(`${command.join(" ")} failed: ${run.error ?? run.stderr + run.stdout}`);
  return run.seconds;
}

function emptied(folder) {
  rmSync(resolve(work, folder), { recursive: true, force: true });
  mkdirSync(resolve(work, folder), { recursive: true });
  return folder;
}

/** A package with its declaration files renamed, since quicktype takes only `.ts`. */
function model(name, entry) {
  const folder = `${work}/${name.replace(/\W/g, "")}`;
  cpSync(`${home}/node_modules/${name}`, folder, { recursive: true });
  for (const file of readdirSync(folder, { recursive: true }).filter((it) => it.endsWith(".d.ts"))) {
    renameSync(`${folder}/${file}`, `${folder}/${file.slice(0, -5)}.ts`);
  }
  return `${folder}/${entry}`;
}

function written(name, text) {
  writeFileSync(`${work}/${name}`, text);
  return name;
}

/** Interfaces in a tree, each with every null state. */
function synthetic(count) {
  const type = (i) => `export interface N${i} { a: string; b?: number; c: string | null; up?: N${i >> 1} | null }\n`;
  return written(`synthetic${count}.ts`, Array.from(Array(count).keys(), type).join(""));
}

/** zod schemas as teams write them: formats, defaults, composition, and code in every fifth. */
function schemas(count) {
  const schema = (i) => `export const Item${i} = ${i % 4 === 3 ? `Item${i - 2}.omit({ note: true }).extend` : "z.object"}({
  id: z.uuid(),
  name: z.string().trim().min(1).max(${40 + i}),
  email: z.email().optional(),
  status: z.enum(["new", "open", "done${i}"]).default("new"),
  count: z.number().int().nonnegative(),
  note: z.string().nullish(),
  address: z.object({ street: z.string(), zip: z.string().regex(/^\\d{5}$/) }),
  related: z.array(${i ? `Item${i >> 2}` : "z.string()"}),
})${i % 5 === 0 && i % 4 !== 1 ? '.refine((it) => it.count > it.related.length, "Too few")' : ""};
export type Item${i} = z.infer<typeof Item${i}>;
`;
  return written(`schemas${count}.ts`, ['import { z } from "zod";', ...Array.from(Array(count).keys(), schema)].join("\n"));
}

function print(label, ours, theirs) {
  console.log(`${label.padEnd(44)} ${ours.toFixed(2)} s / ${theirs.toFixed(2)} s = ${(ours / theirs).toFixed(2)}`);
}

/** The two take turns, after two turns that fill the caches. */
function race(label, ours, theirs) {
  const turns = Array.from({ length: RUNS + 2 }, () => [ours(), theirs()]).slice(2);
  const median = (side) => turns.map((it) => it[side]).sort((a, b) => a - b)[RUNS >> 1];
  print(label, median(0), median(1));
}

const translate = (input, out) => [launcher, "translate", input, "-o", out, "-p", "model"];
const afresh = (input) => () => seconds(...translate(input, emptied("out")));
const tsc = (input) => () => seconds(`${home}/node_modules/typescript/bin/tsc`, "--noEmit", "--strict", input);
const tsc6 = (input) => () =>
  seconds(`${home}/node_modules/typescript6/bin/tsc`, "--noEmit", "--strict", "--skipLibCheck", input);
const quicktype = (input) => () =>
  seconds(`${home}/node_modules/.bin/quicktype`, "-s", "typescript", "-l", "java", "-o", `${emptied("theirs")}/Root.java`, input);

emptied(".");
// The launcher makes its archive of classes on the second run.
for (let run = 0; run < 2; run++) seconds(launcher, "--version");
const models = {
  "GitHub webhooks": model("@octokit/webhooks-types", "schema.ts"),
  Kubernetes: model("kubernetes-types", "core/v1.ts"),
  DevTools: model("devtools-protocol/types", "protocol.ts"),
};
const fhir = written("fhir.ts", 'export * from "@medplum/fhirtypes";\n');

const parts = {
  translate() {
    for (const [name, input] of Object.entries(models)) race(`${name} / quicktype`, afresh(input), quicktype(input));
    race("One small file / tsc", afresh(synthetic(4)), tsc(synthetic(4)));
    race("FHIR / tsc", afresh(fhir), tsc(fhir));
    race("FHIR, unchanged / tsc", () => seconds(...translate(fhir, "kept")), tsc(fhir));
    race("10,000 types / 1,000", afresh(synthetic(10000)), afresh(synthetic(1000)));
  },
  schemas() {
    race("100 zod schemas / tsc 6", afresh(schemas(100)), tsc6(schemas(100)));
  },
  diff() {
    const earlier = {
      "GitHub webhooks": model("@octokit/webhooks-types6", "schema.ts"),
      Kubernetes: model("kubernetes-types26", "core/v1.ts"),
    };
    for (const [name, old] of Object.entries(earlier)) {
      const diff = () => seconds(launcher, "diff", old, models[name], "--fail-on", "none");
      race(`${name}, diff / translate`, diff, afresh(models[name]));
    }
  },
  memory() {
    for (const [name, input] of Object.entries({ ...models, FHIR: fhir, "10,000 types": synthetic(10000) })) {
      const fits = (size) => attempt(translate(input, emptied("out")), { TS2JAVA_OPTS: `-Xmx${size}m` }).status === 0;
      console.log(`${name.padEnd(44)} ${[64, 128, 256, 512, 1024].find(fits) ?? "over 1024"} MB`);
    }
  },
  verify() {
    const input = models["GitHub webhooks"];
    const verify = () => seconds(...translate(input, "verified"), "--verify");
    const first = verify();
    for (const type of ["Label", "User", "Issue", "Repository"]) {
      const head = `export interface ${type} {`;
      writeFileSync(input, readFileSync(input, "utf8").replace(head, `${head} added?: string;`));
      print(`--verify, a property added to ${type} / first`, verify(), first);
    }
  },
};
parts[part]();
