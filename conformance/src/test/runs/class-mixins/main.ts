import { Loud, Tagged, Versioned } from "./mixins";

class Note {
  constructor(readonly id: string, public text = "empty") {}
  describe(): string { return `${this.id}: ${this.text}`; }
}

class Point {
  constructor(public x: number, public y: number) {}
}

class Draft extends Loud(Tagged(Versioned(Note))) {
  edit(text: string): void {
    this.text = text;
    this.touch();
  }
}

const MovingPoint = Versioned(Point);

const draft = new Draft("n1");
draft.edit("buy tea");
console.log(draft.describe(), draft.version, draft.tag("home").tags, draft instanceof Note);

const point = new MovingPoint(1, 2);
point.touch();
console.log(point.x + point.y, point.touch(), point instanceof MovingPoint, new Point(0, 0) instanceof MovingPoint);
console.log(point, point.constructor.name.length, draft.constructor.name);
