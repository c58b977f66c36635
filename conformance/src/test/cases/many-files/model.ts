import type { Settings as AuthorSettings } from "@/author";
import type * as books from "./lib/book.js";

export type { Author } from "@/author";
export * from "./lib/book.js";

export interface Library {
  books: books.Book[];
  defaults: AuthorSettings;
}

declare module "./lib/book.js" {
  interface Book {
    shelf: number;
  }
}
