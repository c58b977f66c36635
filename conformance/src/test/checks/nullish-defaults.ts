interface Theme { colour?: string; size: number | null; font?: { family: string } | null }

declare const user: Theme;
declare const site: Theme;

export const colour: string = user.colour ?? site.colour ?? "black";
export const unfinished: string = user.colour ?? site.colour; // TS2322
export const size: number = user.size ?? 0;
export const mixed: number = user.size ?? "medium"; // TS2322
export const toNull: string | null = user.colour ?? null;
export const toUndefined: number | undefined = user.size ?? undefined;
export const family = (user.font ?? site.font).family; // TS2533

export function rightSide(theme: Theme) {
  return theme.font ?? theme.font.family; // TS18049
}

export function properties(theme: Theme) {
  theme.font ??= { family: "serif" };
  console.log(theme.font.family);
  theme.size ??= site.size;
  console.log(theme.size.toFixed()); // TS18047
  theme.colour ??= null; // TS2322
}

export function grouped(words: string[]) {
  const byLength: Record<number, string[] | undefined> = {};
  for (const word of words) {
    (byLength[word.length] ??= []).push(word);
    byLength[word.length].push(word); // TS2532
  }
  return byLength;
}

export function counted(words: string[]) {
  const counts = new Map<string, number>();
  for (const word of words) {
    counts.set(word, (counts.get(word) ?? 0) + 1);
    counts.set(word, counts.get(word) + 1); // TS2532
    if (counts.has(word)) console.log(counts.get(word).toFixed()); // TS2532
  }
}

function fail(what: string): never {
  throw new Error(`No ${what}`);
}

export function orThrow(theme: Theme): string {
  const font = theme.font ?? fail("font");
  return font.family;
}

export function parameters(indent = 2, prefix: string | null = "", suffix: string | undefined = ";") {
  return " ".repeat(indent) + prefix.trim() + suffix.trim(); // TS18047
}

parameters(undefined, undefined, undefined);
parameters(null); // TS2345

export function defaultsToTrue(match: { id: number } | null, options?: { exact?: boolean }) {
  if (!match) return 0;
  if (options?.exact ?? true) return 1;
  return match.id;
}
