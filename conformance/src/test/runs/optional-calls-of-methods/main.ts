interface Formatter {
  format(text: string): string;
  reset?(): void;
}

class Counter {
  private count = 0;
  add(step: number): number {
    return (this.count += step);
  }
  static describe(): string {
    return "counts";
  }
}

class Doubler extends Counter {
  override add(step: number): number {
    return super.add?.(step * 2);
  }
}

function addTwo(counter: Counter | undefined): number | undefined {
  return counter?.add?.(2);
}

const loud: Formatter = { format: (text) => text.toUpperCase?.() };
loud.reset?.();
console.log(loud.format?.("hello").length, Counter.describe?.());
console.log(addTwo(new Counter()), addTwo(new Doubler()), addTwo(undefined));
console.log?.([1, 2].map?.((it) => Math.max?.(it, 2)));
