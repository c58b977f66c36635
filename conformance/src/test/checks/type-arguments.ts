declare const handler: (() => void) | undefined;
export type Counts = Record<string | undefined, number>; // TS2344
export type Result = ReturnType<typeof handler>; // TS2344
export type Known = ReturnType<NonNullable<typeof handler>>;
export type Picked = Pick<{ id: number }, "name">; // TS2344

declare function keep<T extends object>(value: T): T;
keep<Date | null>(new Date()); // TS2344
keep<Date>(new Date());

declare const point: { x: number };
export type Depth = typeof point extends { z: number } ? (typeof point)["z"] : never;
export type Keyed<K> = K extends string ? Record<K, 1> : never;
