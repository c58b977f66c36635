declare const label: string | undefined;
declare function tagged(text: string): (...all: any[]) => void;

@tagged(label) // TS2345
export class Order {
  @tagged(label.trim()) id = 1; // TS18048
  @missing save() {} // TS2304
  [label.trim()]() {} // TS18048
  "content-type": string;
  static [name: string]: unknown;
}
Order.anything;

export class Registry {
  static size;
  static { this.size = 1; }
}

declare const counts: Record<string, number>;
export const named = { [label]: 1 }; // TS2464
export const { [label]: count } = counts; // TS2464 TS2538
