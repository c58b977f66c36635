type Root = "" & { readonly brand: "root" };
declare const ROOT: Root;
declare function describe(key: Root): number;
declare function describe(key: string): string;
export function weight(key: string): number {
  if (key === ROOT) return describe(key);
  return describe(key); // TS2322
}

type Id = string & { readonly brand: "id" };
declare const scores: Record<Id, number[]>;
export const best: number[][] = Object.values(scores);
export const names: string[] = Object.values(scores); // TS2322

const marker = "lazy" as "lazy" & { brand: "marker" };
type Marked = { [marker]: true };
export function mark(value: Marked) {
  value[marker] = true;
  value[marker] = false; // TS2322
}

type Lane = [place: string, stops: number[], late?: boolean] & { readonly phase?: "open" };
export function firstStop(lane: Lane) {
  const [place, stops, late] = lane;
  place.length + stops[0];
  late.valueOf(); // TS18048
}
