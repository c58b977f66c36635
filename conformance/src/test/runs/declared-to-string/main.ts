// An interface that declares toString.
interface Printable { toString(): string }
class A implements Printable { toString() { return "a"; } }
const p: Printable = new A();
const q: Printable = { toString: () => "q" };
console.log(p.toString(), `${p}`, q.toString(), `${q}`);
