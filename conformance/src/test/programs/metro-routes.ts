class Heap<T> {
  private readonly items: T[] = [];

  constructor(private readonly before: (a: T, b: T) => boolean) {}

  push(item: T): void {
    let at = this.items.push(item) - 1;
    while (at > 0 && this.before(item, this.items[(at - 1) >> 1])) at = this.swap(at, (at - 1) >> 1);
  }

  pop(): T | undefined {
    if (this.items.length > 1) this.swap(0, this.items.length - 1);
    const top = this.items.pop();
    for (let at = 0, child = 1; child < this.items.length; child = 2 * at + 1) {
      if (child + 1 < this.items.length && this.before(this.items[child + 1], this.items[child])) child++;
      if (!this.before(this.items[child], this.items[at])) break;
      at = this.swap(at, child);
    }
    return top;
  }

  private swap(from: number, to: number): number {
    [this.items[from], this.items[to]] = [this.items[to], this.items[from]];
    return to;
  }
}

type Track = readonly [from: string, to: string, minutes: number];

interface Journey {
  stops: string[];
  minutes: number;
}

function neighbours(tracks: readonly Track[]): Map<string, Map<string, number>> {
  const network = new Map<string, Map<string, number>>();
  for (const [from, to, minutes] of tracks) {
    for (const [a, b] of [[from, to], [to, from]]) {
      if (!network.has(a)) network.set(a, new Map());
      network.get(a)!.set(b, minutes);
    }
  }
  return network;
}

function quickest(tracks: readonly Track[], from: string, to: string): Journey | null {
  const network = neighbours(tracks);
  const seen = new Set<string>();
  const open = new Heap<Journey>((a, b) => a.minutes < b.minutes);
  open.push({ stops: [from], minutes: 0 });
  for (let journey = open.pop(); journey; journey = open.pop()) {
    const here = journey.stops.at(-1)!;
    if (here === to) return journey;
    if (seen.has(here)) continue;
    seen.add(here);
    for (const [next, minutes] of network.get(here) ?? []) {
      open.push({ stops: [...journey.stops, next], minutes: journey.minutes + minutes });
    }
  }
  return null;
}

const tracks = [["Dock", "Mill", 4], ["Mill", "Park", 3], ["Dock", "Park", 9], ["Park", "Zoo", 2], ["Isle", "Cove", 1]] as const;
for (const goal of ["Zoo", "Dock", "Cove"]) {
  const journey = quickest(tracks, "Dock", goal);
  console.log(goal, journey ? `${journey.stops.join("-")} in ${journey.minutes}` : "unreachable");
}

export {};
