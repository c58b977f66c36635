interface Flags {
  source: string;
  target?: string;
  keep: number | null;
  exclude?: string[];
}

type Parsed = { flags: Flags; problem?: undefined } | { flags?: undefined; problem: string };

function toCount(text: string | undefined): number | null {
  if (text === undefined) return null;
  return /^\d+$/.test(text) ? Number.parseInt(text, 10) : null;
}

function parse(words: string[]): Parsed {
  const rest = [...words];
  const draft: Partial<Flags> = {};
  let word: string | undefined;
  while ((word = rest.shift()) !== undefined) {
    if (word === "--keep") {
      draft.keep = toCount(rest.shift());
      if (draft.keep === null) return { problem: "--keep needs a number" };
    } else if (word === "--exclude") {
      const pattern = rest.shift();
      if (!pattern) return { problem: "--exclude needs a pattern" };
      draft.exclude ??= [];
      draft.exclude.push(pattern);
    } else if (word.startsWith("--")) {
      return { problem: `unknown flag ${word.slice(2)}` };
    } else if (draft.source === undefined) {
      draft.source = word;
    } else {
      draft.target = word;
    }
  }
  if (draft.source === undefined) return { problem: "no source" };
  return { flags: { ...draft, source: draft.source, keep: draft.keep ?? null } };
}

function plan(flags: Flags): string {
  const target: string = flags.target ?? `${flags.source.replace(/\/$/, "")}.bak`;
  const kept = flags.keep === null ? "all" : flags.keep.toString();
  return `${flags.source} -> ${target}, keeping ${kept}, skipping ${flags.exclude?.join("+") ?? "nothing"}`;
}

for (const line of ["docs/ --keep 0", "src out --exclude *.o --exclude tmp", "src --keep", "--fast", "--keep 2"]) {
  const { flags, problem } = parse(line.split(" "));
  if (problem !== undefined) {
    console.log("error:", problem.toUpperCase());
    continue;
  }
  console.log(plan(flags));
}

export {};
