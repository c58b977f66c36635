export type Status = "open" | "closed";
export enum Level { Low = 1, High = 2 }
export interface Task { status: Status; level?: Level; note?: string; owner: string; hours?: Map<Status, number> }
export type Shape = { kind: "dot" | "ring"; size: number } | { kind: "box"; size: number; fill?: string };
