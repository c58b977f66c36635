export enum Direction {
  /** Towards the top. */
  Up = "up",
  DownLeft = "down-left",
}

export const enum Access {
  None,
  Read = 1 << 1,
  Write,
  All = Read | 4,
}

export interface Move {
  access: Access;
  only: Access.Read;
  steps: { [K in Direction]?: number };
}
