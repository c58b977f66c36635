// Generic code whose type argument brings a null or an undefined of its own.
interface Slot<T> {
  item: T;
  spare?: T;
  others: (T | null)[];
}

class Latest<T> {
  private value: T | null = null;
  keep(item: T): T {
    this.value = item;
    console.log("kept");
    return this.value;
  }
}

function passedOn<T>(item: T): T {
  let held: T | null = null;
  held = item;
  return held;
}

function orItself<T>(item: T, pair: [T | null, number]): T {
  return (pair[0] ||= item);
}

function lastOf(names: (string | null)[]): string | null | undefined {
  return names.reverse().pop();
}

const flags: Slot<boolean | undefined> = { item: true, others: [] };
const sizes: Slot<number | null> = { item: 2, spare: 7, others: [0] };
console.log(flags.item, flags.others.length, sizes.item, sizes.spare);
console.log(passedOn<string | null>(null), orItself<string | null>(null, [null, 0]));
console.log(new Latest<string | null>().keep(null), lastOf([null, "a"]), lastOf([]));
const nothing: (string | null)[] = [sizes.item === 2 ? null : null];
console.log(nothing);

function firstOf<T>(first: () => T | null, second: () => T | null, last: T): T {
  return first() ?? second() ?? last;
}

function eitherOf<T>(first: () => T | null, second: () => T | null, last: T): T {
  return first() ?? (second() ?? last);
}

console.log(firstOf<string | undefined>(() => null, () => "b", "c"), eitherOf<string | undefined>(() => undefined, () => null, "c"));
