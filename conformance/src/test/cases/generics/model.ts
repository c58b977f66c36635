export interface Box<T = string> {
  value: T;
  previous?: T;
}

export interface Pair<A, B = A> {
  first: A;
  second: B | null;
}

export interface Shelf {
  defaulted: Box;
  nullable: Box<number | null>;
  pair: Pair<boolean>;
}

export type NullableBox = Box<string | null>;
