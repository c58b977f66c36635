export type Result<T, E = string> = { ok: true; value: T } | { ok: false; error: E };

type Patch<T> = { [K in keyof T]?: T[K] | null };

export interface Reply {
  count: Result<number>;
  change: Result<Patch<{ name: string }> | null, number>;
}
