declare function whileLoading(): void;

let loads = 0;
export function load(): number { return ++loads; }
export class Loader { load(): number { return ++loads; } }
export const first = (whileLoading(), load());
