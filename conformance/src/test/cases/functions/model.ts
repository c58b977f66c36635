export type Formatter = (value: number, unit: string | null, digits?: number) => string;

export interface Hooks {
  name: string;
  onStart?: () => void;
  filter?: (line: string) => boolean;
  rename?: (line: string) => string | null;
}

export interface Store<T> {
  /** Looks a key up. */
  find(key: string): T | undefined;
  save(key: string, value: T, ttl?: number): Promise<void>;
  remove(...keys: string[]): void;
}
