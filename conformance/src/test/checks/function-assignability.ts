type Parse = (text: string | null) => number;

export const acceptsLess: Parse = (text: string) => text.length; // TS2322
export const acceptsMore: Parse = (text: string | null | undefined) => text?.length ?? 0;
export const acceptsNone: Parse = () => 0;
export const needsMore: Parse = (text: string | null, radix: number) => radix; // TS2322
export const optionalMore: Parse = (text: string | null, radix?: number) => radix ?? 10;
export const returnsMore: Parse = (text) =>
  text?.length; // TS2322
export const returnsMoreInBlock: Parse = (text) => { // TS2322
  return text?.length;
};
export const ignoredResult: () => void = () => 42;
export const noResult: () => string = () => {}; // TS2322

declare const names: (string | null)[];
declare function shout(text: string): string;

names.map(shout); // TS2345
names.map(String);
names.forEach((name) => shout(name)); // TS2345

interface Sink {
  write(text: string | null): void;
  flush: (reason: string | null) => void;
}

export const sink: Sink = {
  write(text: string) {},
  flush(reason: string) {}, // TS2322
};

interface Repository {
  name: string;
  find(id: number): string;
  close?(): void;
}

export class Complete implements Repository {
  name = "memory";
  find(id: number) { return `${id}`; }
}

export class Incomplete implements Repository { // TS2420
  name = "disk";
}

export class Weaker implements Repository {
  name: string | null = null; // TS2416
  find(id: number): string | undefined { return undefined; } // TS2416
}

export class OptionalName implements Repository {
  name?: string; // TS2416
  find() { return ""; }
}

export const factory: new () => Repository = Complete;
export const wrongFactory: new () => Repository = Incomplete; // TS2322
