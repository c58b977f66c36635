class Base {
  parse?(text: string): number;
  parse?(text: string[]): number[];
  wrap?<T>(value: T): T[];
  items?(): Generator<number>;
  run() { return [this.parse?.("12"), this.parse?.(["1"]), this.wrap?.("a"), this.items ? [...this.items()] : "none"]; }
}
class Impl extends Base {
  base = 10;
  parse(text: string): number;
  parse(text: string[]): number[];
  parse(text: string | string[]): number | number[] { return typeof text === "string" ? Number(text) + this.base : text.map(Number); }
  wrap<T>(value: T): T[] { return [value, value]; }
  *items(): Generator<number> { yield this.base; yield 2; }
}
console.log(new Base().run(), new Impl().run(), new Impl().parse("1"));
abstract class Codec {
  abstract read(text: string): number;
  abstract read(text: string[], radix: number): number[];
  abstract size(): number;
  abstract size(scale: number): number;
  both() { return [this.read("7"), this.read(["11"], 2), this.size(), this.size(3)]; }
}
class Decimal extends Codec {
  read(text: string): number;
  read(text: string[], radix: number): number[];
  read(text: string | string[], radix = 10) { return typeof text === "string" ? parseInt(text, radix) : text.map((it) => parseInt(it, radix)); }
  size(scale = 1) { return 2 * scale; }
}
console.log(new Decimal().both(), new Decimal().read("5") + 1);
export {};
