class Stack<T> extends Array<T> {
  peek(): T | undefined {
    return this[this.length - 1];
  }
  isEmpty(): boolean {
    return this.length === 0;
  }
}

class Recent extends Array<number> {
  limit = 3;
  override push(...values: number[]): number {
    super.push(...values);
    while (this.length > this.limit) this.shift();
    return this.length;
  }
  get average(): number {
    return this.reduce((sum, it) => sum + it, 0) / this.length;
  }
}

class Vector extends Array<number> {
  constructor(...parts: number[]) {
    super(...parts);
  }
  dot(other: Vector): number {
    return this.reduce((sum, it, i) => sum + it * other[i], 0);
  }
}

function count(into: number[], to: number): void {
  for (let i = 1; i <= to; i++) into.push(i);
}

const stack = new Stack<string>();
console.log(stack.isEmpty(), stack.peek());
stack.push("a", "b", "c");
stack[0] = "z";
console.log(stack.pop(), stack.peek(), stack.length, stack);
for (const item of stack) console.log(item);
console.log(Array.isArray(stack), stack instanceof Stack, JSON.stringify(stack), `${stack}`);
console.log(stack.map((it) => it + "!"), stack.slice(1), stack.concat(["y"]), [...stack.filter((it) => it !== "z")]);
console.log(stack.sort().peek(), Array.from(stack));

const last = new Recent();
count(last, 5);
console.log(last.push(6, 7), last.average, last);

const vector = new Vector(1, 2, 3);
const [x, ...others] = vector;
console.log(vector.dot(new Vector(4, 5, 6)), x, others, Math.max(...vector), new Vector(2));
