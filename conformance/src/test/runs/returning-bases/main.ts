class Pooled {
  private static pool = new Map<string, Pooled>();
  uses = 0;
  constructor(readonly key: string) {
    const known = Pooled.pool.get(key);
    if (known) return known;
    Pooled.pool.set(key, this);
  }
}
class Plain extends Pooled { hello() { return "hello " + this.key; } }
class Connection extends Pooled {
  state = "new";
  constructor(key: string, readonly port: number) { super(key); this.uses++; }
}
const first = new Connection("db", 1);
first.state = "open";
const second = new Connection("db", 2);
console.log(first === second, first.port, first.uses, first.state, new Plain("p") === new Plain("p"), new Plain("p").hello());
class Unknown extends ReferenceError { constructor(name: string) { super(`${name} is unknown`); } }
class BadUri extends URIError {}
console.log(String(new Unknown("x")), new Unknown("x") instanceof ReferenceError, new BadUri("u").name);
export {};
