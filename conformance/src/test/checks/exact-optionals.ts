// options: {"exactOptionalPropertyTypes": true}
interface Filter {
  text?: string;
  limit?: number | undefined;
  owner?: string | null;
}

declare function search(filter: Filter): void;
declare const maybe: string | undefined;

export const absent: Filter = {};
export const explicit: Filter = { text: undefined }; // TS2375
export const allowed: Filter = { limit: undefined, owner: null };
export const fromVariable: Filter = { text: maybe }; // TS2375
export const conditional: Filter = { ...(maybe !== undefined && { text: maybe }) };
export const wrongType: Filter = { text: 3 }; // TS2322

search({ text: maybe }); // TS2379
search(maybe === undefined ? {} : { text: maybe });

export function writes(filter: Filter) {
  filter.text = undefined; // TS2412
  filter.limit = undefined;
  filter.owner = maybe; // TS2412
  delete filter.text;
}

export function reads(filter: Filter) {
  console.log(filter.text.length); // TS18048
  if ("text" in filter) console.log(filter.text.length);
  if ("limit" in filter) console.log(filter.limit.toFixed()); // TS18048
  if (filter.text !== undefined) console.log(filter.text.length);
}

export function copies(filter: Filter): Filter {
  const whole: Filter = { ...filter };
  const loose: { text?: string | undefined } = whole;
  search(loose); // TS2379
  return { text: filter.text }; // TS2375
}

export function parameters(text?: string) {
  return text;
}

parameters(undefined);

export const partial: Partial<{ id: number }> = { id: undefined }; // TS2375
export const tuple: [number, string?] = [1, undefined]; // TS2322
export const complete: Required<Filter> = { text: "", limit: undefined, owner: null };
