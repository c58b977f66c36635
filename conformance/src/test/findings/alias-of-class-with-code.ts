class Point { static origin = 0 }
class Pixel<C> extends Point { color!: C }
export type Red = Pixel<"red">;
class Box<T> { constructor(public value: T) {} get(): T { return this.value; } }
export type Text = Box<string>;
const text: Text = new Box("a");
console.log(text.get());
// gives Java
