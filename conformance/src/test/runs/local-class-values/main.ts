function makeError(code: string, status: number) {
  return class extends Error {
    static readonly code = code;
    static made = 0;
    readonly status = status;
    constructor(message: string) { super(`${code}: ${message}`); }
    describe() { return `${code} ${this.status}`; }
  };
}
const NotFound = makeError("not-found", 404);
const Denied = makeError("denied", 403);
const error = new NotFound("page");
console.log(error.message, error.describe(), NotFound.code, Denied.code);
console.log(error instanceof NotFound, error instanceof Denied, error instanceof Error, error.constructor === NotFound, NotFound === Denied);
NotFound.made++;
console.log(NotFound.made, Denied.made);
function tickets(prefix: string): string[] {
  class Ticket {
    static next = 1;
    static readonly all: Ticket[] = [];
    static { Ticket.next += 9; }
    readonly id = `${prefix}${Ticket.next++}`;
    private constructor(private readonly note: string) { Ticket.all.push(this); }
    static issue(note: string): Ticket { return new Ticket(note + this.all.length); }
    static get count(): number { return Ticket.all.length; }
    static first<T>(items: T[]): T { return items[0]; }
    static notes(): string { return Ticket.all.map((it) => it.note).join(); }
  }
  Ticket.issue("a");
  const second = Ticket.issue("b");
  return [second.id, Ticket.notes(), String(Ticket.count), String(second instanceof Ticket), Ticket.first(["x"]), Ticket.name];
}
console.log(tickets("T"), tickets("U"));
function family(greeting: string) {
  class Animal { static kingdom = "animals"; constructor(readonly name: string) {} greet() { return `${greeting}, ${this.name}`; } }
  class Dog extends Animal { greet() { return super.greet() + "!"; } }
  return { Animal, Dog };
}
const { Animal, Dog } = family("Hello");
const rex = new Dog("Rex");
console.log(rex.greet(), Dog.kingdom, rex instanceof Animal, rex instanceof family("Hi").Animal, rex);
export {};
