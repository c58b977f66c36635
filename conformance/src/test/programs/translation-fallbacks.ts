type Message = string | { one: string; other: string; zero?: string };

interface Bundle {
  locale: string;
  parent: Bundle | null;
  // A null hides the parent's message.
  messages: Record<string, Message | null | undefined>;
}

const english: Bundle = {
  locale: "en",
  parent: null,
  messages: { hello: "Hello, {name}", beta: "Try the beta", files: { zero: "No files", one: "One file", other: "{n} files" } },
};
const german: Bundle = {
  locale: "de",
  parent: english,
  messages: { hello: "Hallo, {name}", beta: null, files: { one: "Eine Datei", other: "{n} Dateien" } },
};
const austrian: Bundle = { locale: "de-AT", parent: german, messages: { hello: "Servus, {name}" } };

function resolve(start: Bundle, key: string): Message | null {
  let bundle: Bundle | null = start;
  do {
    if (bundle.messages[key] !== undefined) break;
    bundle = bundle.parent;
  } while (bundle);
  return bundle?.messages[key] ?? null;
}

function plural(message: Message, count?: number): string {
  if (typeof message === "string") return message;
  if (count === 0 && message.zero) return message.zero;
  return count === 1 ? message.one : message.other;
}

function translate(bundle: Bundle, key: string, values?: { n?: number; name?: string | null }): string {
  const message = resolve(bundle, key);
  if (message === null) return `[${bundle.locale.toLowerCase()}:${key}]`;
  return plural(message, values?.n)
    .replace("{n}", () => values?.n?.toString() ?? "?")
    .replace("{name}", () => values?.name ?? "stranger");
}

for (const bundle of [english, german, austrian]) {
  console.log(translate(bundle, "hello", { name: bundle.parent && bundle.parent.locale }));
  console.log([0, 1, 7].map((n) => translate(bundle, "files", { n })).join(" / "));
  console.log(translate(bundle, "beta"), translate(bundle, "absent"));
}

export {};
