interface Logger { log(text: string): void }

function loggers(prefix: string, limit?: number): string[] {
  const lines: string[] = [];
  const format = (text: string) => `[${prefix}] ${text}`;

  class Plain implements Logger {
    readonly first = format("start");
    log(text: string): void {
      if (limit === undefined || lines.length < limit) lines.push(format(text));
    }
    copy(): Plain { return new Plain(); }
  }

  class Repeating extends Plain {
    constructor(private times = 2) { super(); }
    override log(text: string): void {
      Array.from({ length: this.times }).forEach(() => super.log(prefix + text));
    }
  }

  const plain = new Plain();
  plain.copy().log(plain.first);
  ["a", "b"].forEach((it) => new Repeating().log(it));
  return lines;
}

function scaled(factors: number[]): number[] {
  const results: number[] = [];
  for (const factor of factors) {
    class Scale {
      of(value: number): number { return value * factor; }
    }
    results.push(new Scale().of(10));
  }
  return results;
}

console.log(loggers("x"));
console.log(loggers("y", 2), scaled([1, 2.5]));

function boxed<T>(value: T): { get(): T } {
  return new (class {
    get(): T { return value; }
  })();
}
console.log(boxed("generic").get());
