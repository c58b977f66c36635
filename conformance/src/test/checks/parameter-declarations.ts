export function optionalWithDefault(size?: number = 10) { // TS1015
  return size;
}

export function requiredAfterOptional(prefix?: string, name: string) { // TS1016
  return prefix + name;
}

export const arrow = (limit?: number, offset: number) => offset + (limit ?? 0); // TS1016

export interface Search {
  run(filter?: string, page: number): string[]; // TS1016
}

export class Pager {
  constructor(private readonly size?: number = 20) {} // TS1015

  slice(from?: number, ...rest: number[]) {
    return [from, ...rest];
  }
}

export function untyped(name, count = 1, ...others) { // TS7006 TS7019
  return name + count + others.length;
}

export function untypedPattern({ width, height = 1 }, [first]) { // TS7031 TS7031
  return width * height + first;
}

export const untypedArrow = (value) => value; // TS7006

export class Untyped {
  cache; // TS7008

  put(key, value: string) { // TS7006
    this.cache[key] = value;
  }
}

export function wrongDefault(name: string = null, count: number = undefined) { // TS2322 TS2322
  return name.repeat(count);
}

export function fromEarlier(start: number, end = start + 1, label = `${start}-${end}`) {
  return label.length + end;
}

export function options({ host = "localhost", port }: { host?: string; port?: number } = {}) {
  return host.length + port.toFixed(); // TS18048
}

options();
options({ port: null }); // TS2322

export function mentionsLater(value: typeof kind, kind: "a") { return kind; }
mentionsLater("a", "a");

function paddedDefault([x, y = 1] = [0]) { return x + y; }
paddedDefault([1, 2]);
