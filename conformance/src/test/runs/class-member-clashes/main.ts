class Dial {
  _level = 0;
  get level(): number { return this._level; }
  set level(value: number) { this._level = Math.min(value, 10); }
}

class Fine extends Dial {
  nudge(): void { this._level += 0.5; }
}

interface Row { _id: string; id: string }

class Cell<T> {
  constructor(readonly item: T) {}
  map<U>(change: (item: T) => U): Result<U> { return new Cell(change(this.item)); }
  repeated(times: number): T[] {
    const fill = (left: number, into: T[] = []): T[] => (left === 0 ? into : fill(left - 1, [...into, this.item]));
    return fill(times);
  }
}
interface Result<T> extends Cell<T> {}

function measure(this: { size: number }, extra: number): number { return this.size + extra; }
export const measured = measure.bind({ size: 1 });

class Ruler<T> {
  static readonly short = measure.bind({ size: 2 });
  readonly long = measure.bind({ size: 30 });
  constructor(readonly unit: T) {}
}

const dial = new Fine();
dial.level = 40;
dial.nudge();
console.log(dial.level);
dial._level = 40;
const row: Row = { _id: "a", id: "b" };
row._id = "c";
row.id = "d";
console.log(dial.level, row, new Cell(2).map((it) => `n${it}`).repeated(2));
console.log(measured(1), Ruler.short(1), new Ruler("cm").long(1));
