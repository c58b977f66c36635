function logged<A extends unknown[], R>(name: string, task: (...args: A) => R): (...args: A) => R {
  return (...args) => {
    console.log(name, JSON.stringify(args));
    return task(...args);
  };
}
function area(width: number, height: number, unit = "m"): string { return `${width * height} ${unit}2`; }
function join(separator: string, ...words: string[]): string { return words.join(separator); }
class Point { constructor(readonly x: number, readonly y: number, readonly label?: string) {} }
const loggedArea = logged("area", area);
console.log(loggedArea(2, 3), loggedArea(4, 5, "cm"));
console.log(logged("join", join)("-", "a", "b", "c"));

function sizeFor(big: boolean): [number, number] { console.log("sized"); return big ? [10, 20] : [1, 2]; }
console.log(area(...sizeFor(true)), new Point(...sizeFor(false)).y);
const some: [number, string?] = [3];
console.log(area(2, ...some));

type Command = [name: string, priority: number, ...words: string[]];
function show([name, priority, ...words]: Command): string { return `${name}/${priority}: ${words.join(" ")}`; }
const say: Command = ["say", 1, "good", "day"];
console.log(show(say), show(["stop", 0]), [...say].length);

class Machine {
  total = 0;
  add(amount: number, times: number): void { this.total += amount * times; }
  perform(name: string): void {
    (this as any)[name].apply(this, [2, 3]);
    (this as any)[name].call(this, 1, 1);
  }
}
const machine = new Machine();
machine.perform("add");
console.log(machine.total);

type Tree = number | Tree[];
type Loose = number | string | Loose[];
function depth(value: Loose): number { return Array.isArray(value) ? 1 + Math.max(0, ...value.map(depth)) : 0; }
const tree: Tree = [1, [2, [3]]];
const measure = (it: Tree) => depth(it);
console.log(measure(tree));

type Nest = Nest[];
function countOf(...nests: Nest): number { return nests.length; }
console.log(countOf([], [[]]));

const steps = { start: { run: () => 1 }, add: { run: (n: number) => n + 1 } };
for (const step of Object.values(steps)) console.log(step.run(2));

function announce<F extends () => unknown>(task: F): void { console.log("gives", task()); }
announce(() => 4);
