interface Track { title: string; seconds: number | null }
type Media = { kind: "audio"; bitrate: number } | { kind: "video"; width: number };

declare const tracks: (Track | undefined)[];
declare const scores: (number | null)[];
declare const media: Media[];
declare const mixed: (string | number | Date)[];

export const defined: Track[] = tracks.filter((it) => it !== undefined);
export const loose: number[] = scores.filter((it) => it != null);
export const objects: Track[] = tracks.filter((it) => !!it);
export const dropsZero: number[] = scores.filter((it) => !!it); // TS2322
export const notBoolean: Track[] = tracks.filter((it) => it); // TS2322
export const byBoolean: Track[] = tracks.filter(Boolean); // TS2322
export const narrower: number[] = scores.filter((it) => it !== null && it > 5); // TS2322
export const texts: string[] = mixed.filter((it) => typeof it === "string");
export const dates: Date[] = mixed.filter((it) => it instanceof Date);
export const widths = media.filter((it) => it.kind === "video").map((it) => it.width);
export const bitrate = media.find((it) => it.kind !== "video")?.bitrate;
export const byProperty = defined.filter((it) => it.seconds !== null).map((it) => it.seconds / 60); // TS18047
export const mappedFirst = defined.map((it) => it.seconds).filter((it) => it !== null).map((it) => it / 60);
export const flattened: number[] = scores.flatMap((it) => (it === null ? [] : [it]));

function isText(value: unknown) {
  return typeof value === "string";
}

function isSet<T>(value: T | null | undefined) {
  return value !== null && value !== undefined;
}

function twoReturns(value: string | null) {
  if (value === null) return false;
  return true;
}

function withStatements(value: string | null) {
  console.log("checking");
  return value !== null;
}

const isAbsent = (value: string | null) => value === null;

export function uses(value: string | null) {
  if (isText(value)) console.log(value.length);
  if (isSet(value)) console.log(value.length);
  if (twoReturns(value)) console.log(value.length); // TS18047
  if (withStatements(value)) console.log(value.length);
  if (!isAbsent(value)) console.log(value.length);
}

export const total = scores.filter(isSet).reduce((sum, it) => sum + it, 0);
