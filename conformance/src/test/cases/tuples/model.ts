export type Point = [x: number, y: number, z?: number];

export type Command = [name: string, ...args: (number | null)[]];

export interface Route {
  entry: readonly [string, boolean | null];
  stops: [Point, ...Point[]];
}
