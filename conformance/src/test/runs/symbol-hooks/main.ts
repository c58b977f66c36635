class Even { static [Symbol.hasInstance](value: unknown): boolean { return typeof value === "number" && value % 2 === 0; } }
class VeryEven extends Even {}
const Text = { [Symbol.hasInstance]: (value: unknown) => typeof value === "string" };
const values: unknown[] = [1, 2, "a"];
console.log(values.map((it) => [it instanceof Even, it instanceof VeryEven, it instanceof Text]));
class Word {
  constructor(private readonly word: string) {}
  [Symbol.replace](text: string, by: string): string { return text.split(this.word).join(`<${by}>`); }
  [Symbol.search](text: string): number { return text.indexOf(this.word) + 100; }
  [Symbol.split](text: string, limit?: number): string[] { return text.split(this.word, limit).reverse(); }
}
const digits = { [Symbol.match](text: string): RegExpMatchArray | null { return text.match(/\d+/); } };
console.log("a-b-c".replace(new Word("-"), "x"), "a-b".search(new Word("-")), "a-b-c".split(new Word("-"), 2), "a12".match(digits)?.[0]);
export {};
