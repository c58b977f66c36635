export interface Lists {
  plain: string[];
  nullable: (string | null)[];
  optional: (number | undefined)[];
  nullish: Array<string | null | undefined>;
  nested: ((number | null)[] | null)[];
}

export interface Maps {
  nullable: Record<string, number | null>;
  optional: Record<string, string | undefined>;
  nullish: Record<string, boolean | null | undefined>;
}

export type MaybePoint = { x: number } | null;
