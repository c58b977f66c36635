console.log("zones loaded");

export enum Zone {
  Inner = "inner",
  Outer = "outer",
  Airport = "airport",
}

export const BASE_FARES: Partial<Record<Zone, number>> = { [Zone.Inner]: 2.4, [Zone.Outer]: 3.1 };
