export type Size = "groß" | "klein";
