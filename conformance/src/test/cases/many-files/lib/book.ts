import type { Author } from "./author";

export interface Book {
  author: Author | null;
  settings: Settings;
}

export interface Settings {
  lendable: boolean;
}
