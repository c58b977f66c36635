export interface User {
  id: string;
  email: string | null;
  nickname?: string;
  phone?: string | null;
}

export interface Primitives {
  count: number;
  limit: number | null;
  active?: boolean;
  ratio?: number | null;
}

type Maybe<T> = T | null | undefined;

export interface SpelledOut {
  note: string | undefined;
  remark: Maybe<string>;
}
