// Classes that code passes on, asks for their name, and makes through a variable.
class Shape {
  static sides = 0;
  constructor(readonly size: number) {}
  area(): number { return 0; }
  clone(): this { return new (this.constructor as any)(this.size); }
}
class Square extends Shape {
  static sides = 4;
  area(): number { return this.size ** 2; }
}
class Triangle extends Shape {
  static sides = 3;
  area(): number { return this.size ** 2 / 2; }
}

const kinds: Record<string, typeof Shape> = { square: Square, triangle: Triangle };
for (const [key, kind] of Object.entries(kinds)) {
  const shape = new kind(4);
  console.log(key, kind.name, kind.sides, shape.clone().area(), shape instanceof kind, shape instanceof Square);
}
console.log(Object.getPrototypeOf(new Square(1)) === Square.prototype, new Square(1).constructor === Square);
console.log(Object.getPrototypeOf({}) === Object.prototype, [].constructor === Array);
