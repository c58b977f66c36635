type Maybe<T> = T | null;

export interface User {
  id: string;
  /** @integer */
  age: number;
  email: Maybe<string>;
  nickname?: string;
  motto: string | undefined;
  phone?: string | null;
  extra: unknown;
  address: { city: string | null };
}

export type Rename = Partial<Pick<User, "email">>;

export interface Box<T> { content: T; spare?: T }

export interface Directory { find(name: string, limit?: number): User | undefined }

export function greet(user: User | null, greeting = "Hello"): string {
  return `${greeting}, ${user!.id}`;
}

export function either(phone: string | null | undefined): string | undefined {
  return phone ?? undefined;
}

export function apart(phone?: string | null): string | null {
  return phone === undefined ? "keep" : phone;
}

export class Session {
  private token!: string;
  key: string | null = null;

  open(token: string): void { this.token = token!; }
  size(knock: () => void): number {
    if (this.key === null) return this.token.length;
    knock();
    return this.key.length;
  }
}

export function initial(names: string[], raw: unknown): string {
  return names[0].charAt(0) + (raw as string);
}
