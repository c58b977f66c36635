// Functions and objects with methods, written where Java gives them no type or cannot capture.
interface Source {
  size: number;
  next(step: number): [number, string] | null;
}

class Empty {
  size = 0;
  next(): null {
    return null;
  }
}

class Full implements Source {
  size = 9;
  next(step: number): [number, string] {
    return [step, "full"];
  }
}

let clock = 0;
const tick = (): number => clock++;

function same<T>(value: T): T {
  return value;
}

function counting(): Source {
  return {
    size: 1,
    next(step) {
      return same<[[number, string] | null, number]>([[this.size + step, "counted"], 0])[0];
    },
  };
}

function echo<T>(value: T): T {
  function note(first: boolean, second: boolean = first): void {
    console.log(first, second);
  }
  note(true);
  return value;
}

function main(): void {
  function warn(first: boolean, second: boolean = first): void {
    console.log(first, second);
  }
  warn(false);

  const greet = (): string => "hello";
  console.log([greet].indexOf(() => "hello"), [greet].includes(greet), new Set([greet]).has(() => "hello"));
  console.log(same<(() => string) | undefined>(greet) === ((() => "hello") as (() => string) | undefined));
  console.log(greet === ((() => "hello") as (() => string) | null));

  const pair: [Source, number] = [new Empty(), 7];
  same(pair)[0] = { size: tick(), next: (step: number) => [step, "literal"] };
  console.log(pair[0].size, pair[0].next(2), counting().next(3));
  const chosen: Source = (new Empty() as Source | null | undefined) ?? new Full();
  console.log(chosen.size, echo("done"));
}

main();
