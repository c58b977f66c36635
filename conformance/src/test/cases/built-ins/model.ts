export interface Upload {
  size: bigint;
  at: Date;
  data: Uint8Array;
}

export interface Containers {
  frozen: readonly string[];
  tags: Set<string>;
  byName: ReadonlyMap<string, number>;
  byId: Map<number, string | null>;
}

export interface Job {
  result: Promise<string | null>;
  done: Promise<void>;
}

/** A typed array has no Java form, and must not pass for a plain object. */
export interface Signal {
  samples?: Float32Array;
}
