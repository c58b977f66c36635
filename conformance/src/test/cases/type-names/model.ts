export interface String {
  text: string;
}

export interface List {
  items: String[];
}

export interface Builder {
  list?: List;
  builder: { optional: Optional };
}

export type Optional = "yes" | "no";

export interface Url {
  a: number;
}

export interface URL {
  b: number;
}
