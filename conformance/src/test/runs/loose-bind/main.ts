function add(a: number, b: number, c = 0) { return a + b + c; }
class Greeter { constructor(private name: string) {} greet(word: string, mark: string) { return `${word} ${this.name}${mark}`; } }
const inc = add.bind(null, 1);
const greeter = new Greeter("Ann");
const hello = greeter.greet.bind(greeter, "Hello");
const typed: (b: number) => number = add.bind(undefined, 10);
console.log(inc(2), inc(2, 3), hello("!"), typed(1));
export {};
