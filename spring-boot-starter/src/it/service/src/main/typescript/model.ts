/** What a user may do. */
export type Role = "read-only" | "admin";

export interface Address {
  /** @pattern \d */
  zip_code: string;
}

/**
 * Someone who can sign in, with `Page<User>` & more.
 *
 * - one
 * - two
 */
export interface User {
  /**
   * The name that others see.
   * @minLength 2
   */
  name: string;
  role: Role;
  /** @format email */
  email: string | null;
  /** @default "none" */
  nick?: string;
  phone?: string | null;
  address?: Address | null;
  /** @deprecated */
  tags?: string[] | null;
}

export type UserPatch = Partial<User>;

export interface LimitsPatch {
  seats?: number | null;
  bytes?: number | null;
  price?: number | null;
  /** @asType integer */
  days?: number | null;
}

export interface QuotaPatch {
  quota?: number;
}

export interface Page<T> {
  items: T[];
  next: string | null;
}

export type Shape =
  | { kind: "circle"; radius: number }
  | { kind: "rect" | "square"; sides: number[] }
  | { kind: "group"; shapes: Shape[] };

export type Result = { ok: true; data: User[] } | { ok: false; error: string };

export interface Tree {
  children: Tree[];
  parent?: Tree | null;
}

export interface Person {
  /** The number on the badge. */
  id: number;
}

export interface Manager extends Person {
  reports: Person[];
}

export interface Route {
  from: [number, number];
  stops: [name: string, role: Role | null][];
}

export interface Everything {
  level: 1 | 2 | 3;
  version: 2;
  nothing: null;
  either: string | number | null;
  mixed: "auto" | 0 | false;
  role: Role | null;
  counts: Record<string, number | null>;
  byRole: Partial<Record<Role, number>>;
  grid: (number | null)[][];
  anything: unknown;
  "odd-name"?: { deep: { flag: boolean } };
  pages: Page<string | null>;
}
