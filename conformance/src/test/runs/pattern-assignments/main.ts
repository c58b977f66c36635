// An assignment to a pattern has the value of its right side, and reads each part once.
interface Point {
  x: number;
  y: number;
}

function center(): Point {
  console.log("center");
  return { x: 0, y: 0 };
}

function fibonacci(count: number): number {
  let a = 0;
  let b = 1;
  for (let i = 0; i < count; i++, [a, b] = [b, a + b]) {}
  return a;
}

function drain(pairs: [string, number][]): string {
  let name = "";
  let count = 0;
  let text = "";
  while (pairs.length > 0 && ([name, count] = pairs.pop()!)[1] > 0) {
    text += name.repeat(count);
  }
  return `${text}, stopped at ${name}`;
}

function corner(shape: { corner?: Point }): string {
  let x = -1;
  let y = -1;
  ({ corner: { x, y } = center() } = shape);
  return `${x}/${y}`;
}

let x = 0;
let y = 0;
const point: Point = { x: 3, y: 4 };
const same = ({ x, y } = point);
const swap = () => ([x, y] = [y, x]);
console.log(same === point, x, y, swap(), x, y);
console.log(fibonacci(10), drain([["a", 1], ["b", 0], ["c", 2], ["d", 1]]));
console.log(corner({}), corner({ corner: point }));
