import type { Book } from "./book";

export interface Author {
  books: Book[];
}

export interface Settings {
  public: boolean;
}

export interface NeverReached {
  id: string;
}
