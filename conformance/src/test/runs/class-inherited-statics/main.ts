class Model {
  static table = "models";
  private static made = 0;

  constructor(readonly id: number) {
    if (new.target === Model && id < 0) throw new RangeError(`no such ${new.target.name}`);
  }

  static create(): Model { return new this(++this.made); }
  static query(): string { return `${this.name}: ${this.select("*")}`; }
  static select(columns: string): string { return `select ${columns} from ${this.table}`; }

  path(): string {
    const type = this.constructor as typeof Model;
    return `/${type.table}/${this.id}`;
  }
  count(): string { return (this.constructor as typeof Model).select("count(*)"); }
  next(): this { return new (this.constructor as new (id: number) => this)(this.id + 1); }
}

class User extends Model {
  static override table = "users";
}

class Admin extends User {
  static { this.table = "admins"; }
}

class Order extends Model {}
Order.table = "orders";

console.log(Model.query(), User.query(), Admin.query(), Order.query());
console.log(Model.create(), User.create(), User.create(), Admin.create(), Model.create());
for (const it of [new Model(1), new Admin(2), new Order(3)]) {
  console.log(it.next(), it.path(), it.count(), it.constructor === Model, it.constructor !== User);
}

const Person = User;
console.log(new Person(-1).path(), Person.table);
try {
  new Model(-1);
} catch (error) {
  console.log(String(error));
}

const sameKind = (first: Model, second: Model) => first.constructor === second.constructor;
console.log(sameKind(new User(1), new User(2)), sameKind(new User(1), new Admin(1)));

// Only the base class calls this method, so the subclass needs nothing of its own.
class Ticket {
  private static last = 0;
  readonly number = Ticket.draw();
  private static draw(): number { return ++this.last; }
}
class Voucher extends Ticket {}
console.log(new Ticket(), new Voucher());
