import { scope, type } from "arktype";

const Author = type({ id: "string.uuid", "born?": "number.integer > 1800", role: "'writer' | 'editor'", bio: "string | null" });
export type Author = typeof Author.infer;
const Book = type({ title: "1 <= string <= 80", authors: Author.array(), pages: "string.numeric.parse", stock: "number = 0", size: ["number", "number"] });
export type Book = typeof Book.infer;
export type BookInput = typeof Book.inferIn;
const Brief = Book.pick("title").and({ year: "number" }).or({ lost: "true" });
export type Brief = typeof Brief.infer;
const Titled = Book.narrow((book) => book.title !== "").pipe((book) => book.title.length);
export type Titled = typeof Titled.infer;
const shelf = scope({ Shelf: { name: "string", "below?": "Shelf[]" } }).export();
export type Shelf = typeof shelf.Shelf.infer;
export function pagesOf(raw: unknown): number | string {
  const book = Book(raw);
  return book instanceof type.errors ? book.summary : book.pages;
}
const wrongKeyword = type({ name: "strng" });
