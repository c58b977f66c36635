let total = 1; // TS2451
let total = 2; // TS2451
export function count() {
  const step = 1; // TS2451
  const step = 2; // TS2451
  var old = 1;
  var old = 2;
  { const total = old; }
}

function twice() {} // TS2393
function twice() {} // TS2393

export function find(id: number | null): string; // TS2394
export function find(id: number) { return ""; }
export function load(id: number): string | null; // TS2394
export function load(id: number): number { return id; }
export function save(id: number): void;
export function save(id: string): boolean;
export function save(id: number | string) { return true; }

export class Colour {
  static of(hex: string | null): Colour; // TS2394
  static of(value: string | number) { return new Colour(); }
  of() {}
}
