export interface Loose {
  anything: any;
  unknown: unknown;
  maybe?: unknown;
  defined: {};
  structured: object;
  boxed: Object;
}

export interface Nothing {
  always: null;
  perhaps?: null;
  banned?: never;
  none: never[];
}
