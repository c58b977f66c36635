// A parameter that only a condition tests may be narrower or wider, whatever the members come to.
type MetaOf<C> = C extends { meta: infer M } ? M : unknown;
type Job<C> = { run: (meta: MetaOf<C>) => void; meta: MetaOf<C> };
declare const tagged: Job<{ meta: string }>;
export const loose: Job<{}> = tagged;

type Chain<T> = { value: T; next?: Chain<T> };
type Sink<T> = (value: T) => void;
export function others(chain: Chain<string | null>, sink: Sink<string>) {
  const present: Chain<string> = chain; // TS2322
  const lenient: Sink<string | null> = sink; // TS2322
}

export function memberOfCondition<T>(api: (T extends string ? { a: 1 } : { b: 1 }) & { open(how: { fast?: boolean }): void }) {
  return (how: Parameters<typeof api.open>[0]) => api.open(how);
}
