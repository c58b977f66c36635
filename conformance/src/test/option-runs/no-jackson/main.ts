type Shape = { kind: "dot"; line_width: number } | { kind: "box"; size: [number, number]; fill?: "none" | "solid" };

class Canvas {
  all_shapes: Shape[] = [];

  add(shape: Shape): Canvas {
    this.all_shapes.push(shape);
    return this;
  }
}

const canvas = new Canvas().add({ kind: "dot", line_width: 1 }).add({ kind: "box", size: [2, 3], fill: "none" });
console.log(canvas.all_shapes, Object.keys(canvas));
console.log(JSON.stringify(canvas), JSON.parse('{"kind":"dot","line_width":2}') as Shape);
