export interface Node {
  id: string | number | boolean;
  parent?: Node;
}

// A union is converted by its member, and a recursive property through the view itself.
export interface Leaf extends Node {
  id: string | number;
  parent?: Leaf;
}

export interface Slot<T> {
  content?: T;
}

export interface FullSlot extends Slot<unknown> {
  content: unknown;
}

// Box inherits one view from two interfaces.
export interface Sized {
  size?: number;
}

export interface Tall extends Sized {
  size: number;
}

export interface Wide extends Sized {
  size: number;
}

export interface Box extends Tall, Wide {}

// Counted has no view: that of Bag would lose its count.
export interface Bag {
  label?: string;
  [key: string]: unknown;
}

export interface Counted extends Bag {
  label: string;
  count: number;
}

// A brand with a parameter is still a string.
type Id<Owner> = string & { readonly owner: Owner };

export interface Tagged {
  id: Id<"tagged">;
}
