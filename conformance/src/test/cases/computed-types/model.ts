interface Account {
  id: string;
  email: string | null;
  bio?: string;
}

declare const ROLES: readonly ["admin", "guest"];

type Unwrap<T> = T extends (infer Item)[] ? Item : T;

export type Role = (typeof ROLES)[number];
export type Field = keyof Account;
export type AccountPatch = Partial<Omit<Account, "id">>;
export type Complete = { [K in keyof Account]-?: NonNullable<Account[K]> };
export type Flags = { [K in Role as `is${Capitalize<K>}`]: boolean };

export interface Lookup {
  email: Account["email"];
  item: Unwrap<number[]>;
  key: `user-${string}`;
}

/** One type for all keys is named after none of them. */
export type Opening = Record<"weekday" | "weekend", { from: string; until: string }>;
