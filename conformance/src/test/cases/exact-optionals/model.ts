interface Draft {
  title?: string;
  note?: string | undefined;
}

// With exact optional properties, an undefined that was written outlives Required.
export type Saved = Required<Draft>;
