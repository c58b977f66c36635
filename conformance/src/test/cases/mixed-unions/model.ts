export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export interface Style {
  width: number | "auto" | "inherit";
  font?: string | string[] | null;
  border: false | { color: string };
}
