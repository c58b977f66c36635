// Inside the enum, the member class that it inherits from the union hides its own name.
export enum Value {
  Low,
  High,
}

export type Setting = Value | { id: "value" } | { id: "other" };

// The annotation of this name must be qualified, and the property hides its package.
export interface JsonModel {
  dev: number;
  pair: [string, number];
}
