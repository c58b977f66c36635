interface Page { title?: string | null; parent: Page | null; render?: () => string }

declare function show(text: string): void;
declare function sideEffect(): void | string;

export function basics(page: Page) {
  show(page.title!);
  show(page.parent!.title); // TS2345
  show(page.parent!.parent!.title!);
  show(page.render!());
  show(page.title); // TS2345
}

export function keepsFalse(label: string | false | null) {
  const kept: string | false = label!;
  show(label!); // TS2345
  return kept;
}

export function dropsVoid() {
  show(sideEffect()!);
}

export function inChain(page?: Page) {
  show(page?.title!);
  show(page?.parent!.title!);
  const length: number = page?.title!.length; // TS2322
  return length;
}

export function nothingAsserted() {
  const placeholder: Page = null!;
  const impossible: never = undefined!;
  console.log(null!.title); // TS2339
  return [placeholder, impossible];
}

export function assignedInCallback(run: (work: () => void) => void) {
  let title: string;
  let count!: number;
  run(() => { title = "Home"; count = 1; });
  show(title!);
  show(title); // TS2454
  return count + 1;
}

export function narrowedToNull(pages: Page[]) {
  let found: Page | null = null;
  pages.forEach((page) => { found = page; });
  return found!.parent;
}

export function asTarget(counts: { seen?: number }, sizes: Map<string, number[]>) {
  counts.seen!++;
  counts.seen! += 2;
  sizes.get("a")!.push(1);
  sizes.get("a").push(2); // TS2532
}

export function generic<T>(value: T | undefined): T {
  return value!;
}
