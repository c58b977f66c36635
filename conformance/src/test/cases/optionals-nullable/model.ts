export interface User {
  email: string | null;
  nickname?: string;
  age?: number;
  phone?: string | null;
  scores?: Record<string, number | undefined>;
}

export type Range = [from: number, to?: number];
