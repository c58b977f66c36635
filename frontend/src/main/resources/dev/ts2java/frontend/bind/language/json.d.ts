// JSON.

interface JSON {
  readonly [Symbol.toStringTag]: string;
  parse(text: string, revive?: (this: any, key: string, value: any) => any): any;
  stringify(value: any, replace?: (this: any, key: string, value: any) => any, indent?: string | number): string;
  stringify(value: any, keys?: (string | number)[] | null, indent?: string | number): string;
}
declare var JSON: JSON;
