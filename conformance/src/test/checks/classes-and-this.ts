abstract class Node<T> {
  parent: Node<T> | null = null;
  protected label?: string;

  constructor(readonly value: T) {}

  abstract size(): number;

  named(label: string): this {
    this.label = label;
    return this;
  }

  root(): Node<T> {
    return this.parent ? this.parent.root() : this;
  }

  describe() {
    return this.label?.toUpperCase();
  }
}

class Folder extends Node<string> {
  static count = 0;
  readonly children: Node<string>[] = [];
  #icon: string | null = null;

  constructor(name?: string) {
    super(name); // TS2345
    Folder.count++;
  }

  static create() {
    return this.count > 9 ? null : new this("new");
  }

  get icon(): string {
    return this.#icon; // TS2322
  }

  set icon(icon: string | null) {
    this.#icon = icon;
  }

  size = () => this.children.reduce((sum, it) => sum + it.size(), 0);

  override describe() {
    return super.describe().trim() + this.parent.value; // TS2532 TS2531
  }
}

const folder = new Folder("src").named("Sources");
folder.icon = null;
folder.icon = undefined; // TS2322
console.log(folder.children.length, folder.root().children); // TS2339
console.log(Folder.create().value.length); // TS2531

export const counter = {
  last: null as Date | null,
  tick() {
    this.last = new Date();
    return this.last.getTime();
  },
  elapsed() {
    return Date.now() - this.last.getTime(); // TS2531
  },
};

export function explicitThis(this: { name?: string }) {
  return this.name.length; // TS2532
}

export function implicitThis() {
  return this.name; // TS2683
}

const Anonymous = class<T> { items: T[] = []; };
console.log(new Anonymous<string | null>().items[0].length); // TS2531

export class TypedBySetter {
  set format(value: (amount: number | null) => string) {}
  get format() { return (amount) => amount.toFixed(); } // TS18047
}
declare const Untyped: any;
class OnUntyped extends Untyped {}
OnUntyped.create();
