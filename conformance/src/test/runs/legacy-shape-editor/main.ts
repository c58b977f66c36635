interface Labelled {
  label(): string;
}

abstract class Shape implements Labelled {
  parent: Group;
  constructor(public name: string, protected colour: string = "black") {}

  abstract area(): number;

  label(): string {
    return this.name;
  }

  paint(colour: string): string {
    const before = this.colour;
    this.colour = colour;
    return before;
  }

  get path(): string {
    return this.parent ? this.parent.path + "/" + this.name : this.name;
  }
}

class Square extends Shape {
  constructor(name: string, private side: number) {
    super(name);
  }

  area(): number {
    return this.side * this.side;
  }
}

class Guide extends Shape {
  constructor() {
    super("guide", null);
  }

  area(): number {
    return null;
  }

  label(): string {
    return undefined;
  }
}

class Group extends Shape {
  children = [];
  selected = null;
  private cachedArea: number;

  add(shape: Shape) {
    shape.parent = this;
    this.children.push(shape);
    this.selected = shape;
    this.cachedArea = undefined;
  }

  remove(shape: Shape) {
    this.children.splice(this.children.indexOf(shape), 1);
    shape.parent = null;
    if (this.selected === shape) this.selected = null;
    this.cachedArea = undefined;
  }

  private measure() {
    this.cachedArea = 0;
    for (const child of this.children) this.cachedArea += child.area();
  }

  area(): number {
    if (this.cachedArea === undefined) {
      this.measure();
      console.log("measured", this.cachedArea.toFixed(1));
    }
    return this.cachedArea;
  }
}

function labels(items: Labelled[]): string[] {
  return items.map((item) => item.label());
}

const page = new Group("page");
const tile = new Square("tile", 3);
const guide = new Guide();
console.log(tile.parent, page.selected, page.area());
page.add(tile);
page.add(new Square("blank", undefined));
console.log(page.area(), page.selected.path);
page.remove(page.selected);
page.add(guide);
console.log(page.area(), guide.area(), guide.area() < 1, -guide.area());
console.log(labels([page, tile, guide]), guide.paint("red"), tile.paint(undefined), tile.paint("blue"));
page.remove(guide);
console.log(guide.parent, guide.path, tile.path, page.selected);
