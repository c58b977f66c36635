interface User { id: number; name: string }
export interface Guest extends User { id: number | null } // TS2430
export interface Unnamed extends User { name?: string } // TS2430
export interface Root extends User { id: 0 }

abstract class Shape {
  abstract area(): number;
  abstract readonly name: string;
}
abstract class Round extends Shape { name = "round"; }
export class Blob extends Shape {} // TS2654
export class Dot extends Round {} // TS2515
export class Disc extends Round { area() { return 1; } }
export class Ring extends Disc { constructor() {} } // TS2377
export class Hoop extends Disc { constructor() { super(); } }

interface Schema<Output> { refine(test: (value: Output) => Output): void }
declare const text: Schema<string>;
export const key: Schema<string | number> = text;

export interface Labels { [key: string]: string; title: string; note?: string } // TS2411

class Counted { #state = 0; #step() { return ++this.#state; } next() { return this.#step(); } }
class Labelled extends Counted { #state = ""; #step() { return this.#state; } label() { return this.#step(); } }
class Lookalike { #state = 0; #step() { return ++this.#state; } next() { return this.#step(); } }
export const counted: Counted = new Labelled();
export const notCounted: Counted = new Lookalike(); // TS2322
