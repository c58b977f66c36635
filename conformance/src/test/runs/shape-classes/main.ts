abstract class Shape {
  static count = 0;
  static #ids = 100;
  readonly id = Shape.#ids++;
  protected constructor(public name: string) {
    Shape.count++;
  }
  abstract area(): number;
  abstract get sides(): number;
  toString() {
    return `${this.name}#${this.id}(${this.area().toFixed(1)})`;
  }
  static compare(a: Shape, b: Shape) {
    return a.area() - b.area();
  }
}
class Circle extends Shape {
  constructor(private r: number) {
    super("circle");
  }
  area() {
    return Math.PI * this.r ** 2;
  }
  get sides() {
    return 0;
  }
}
class Rect extends Shape {
  #w: number;
  #h: number;
  constructor(w: number, h = w) {
    const label = w === h ? "square" : "rect";
    super(label);
    this.#w = w;
    this.#h = h;
  }
  area() {
    return this.#w * this.#h;
  }
  get sides() {
    return 4;
  }
  set width(w: number) {
    if (w < 0) throw new RangeError("neg");
    this.#w = w;
  }
  static is(x: object): x is Rect {
    return #w in x;
  }
  onDraw() {
    console.log("draw");
  }
}
const all = [new Rect(2, 3), new Circle(1), new Rect(1)].sort(Shape.compare);
console.log(
  all.join(" "),
  Shape.count,
  all.map((s) => s.sides),
  all.map((s) => Rect.is(s)),
);
