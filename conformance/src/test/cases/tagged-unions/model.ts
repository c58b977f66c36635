export interface Circle {
  kind: "circle";
  radius: number;
}

export interface Square {
  kind: "square";
  side: number;
}

export type Shape = Circle | Square | { kind: "group"; members: Shape[] };

export type Round = Circle | { kind: "dot" };
