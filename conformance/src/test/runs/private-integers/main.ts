class Scanner {
  private at = 0;
  private hash = 17;
  private reads = 0;

  constructor(private readonly text: string) {}

  word(): string {
    let word = "";
    while (this.at < this.text.length && this.text[this.at] !== " ") {
      word += this.text[this.at];
      this.hash = this.mixed(this.hash, word.length);
      this.at++;
    }
    if (this.at >= this.text.length) return word;
    this.at += 1;
    return word;
  }

  /** Nothing bounds this index, so it stays a double. */
  skip(by: number): string {
    this.reads += by;
    return this.text.charAt(this.reads);
  }

  private mixed(hash: number, by: number): number {
    return ((hash << 5) - hash + by) | 0;
  }

  state(): string {
    return `${this.at / 2} ${this.hash} ${this.reads}`;
  }
}
const scanner = new Scanner("a fairly-long-word-whose-hash-overflows");
console.log(scanner.word(), scanner.word(), scanner.skip(2.5), scanner.skip(2 ** 31), scanner.state());

function rotated(bits: number, by: number): number {
  return (bits << by) | (bits >>> (32 - by));
}
console.log(rotated(0x40000001, 1) * 2, rotated(1, 31) - 1);

// A parameter that doubles in each call, and one that is given a fraction.
function doubled(bits: number, times: number): number {
  const next = bits + bits;
  return times === 0 ? bits + (bits & 1) : doubled(next, times - 1);
}
function unitAt(text: string, index: number): string {
  return text.charAt(index) + index;
}
console.log(doubled(1, 40), unitAt("abc", 1), unitAt("abc", 1.5));

function digits(text: string): number {
  let sum = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= 48 && code <= 57 && text[i] !== "7") sum += code / 2;
    // One past the end is NaN.
    if (Number.isNaN(text.charCodeAt(i + 1))) console.log(`${text.charCodeAt(i)} is last`);
  }
  for (let i = text.length - 1; i >= 0; i--) if (text.charAt(i) === "'") return -i;
  return sum;
}
console.log(digits("a1b27"), digits("it's"));

function positive(numbers: number[]): number {
  let count = 0;
  for (const n of numbers) if (n > 0) count++;
  let sum = 0;
  for (let i = 0; i < numbers.length; i++) {
    numbers.pop();
    sum += numbers[i];
  }
  return count / 2 + (sum || 0);
}
console.log(positive([1, -2, 3]), positive([5]));
