class Entry<V> {
  newer: Entry<V> | null = null;
  older: Entry<V> | null = null;

  constructor(readonly key: string, public value: V) {}
}

class RecentList<V> {
  private readonly entries = new Map<string, Entry<V>>();
  private newest: Entry<V> | null = null;
  private oldest: Entry<V> | null = null;

  constructor(private readonly capacity: number, private readonly onDrop?: (key: string, value: V) => void) {}

  get(key: string): V | undefined {
    const entry = this.entries.get(key);
    if (entry === undefined) return undefined;
    this.unlink(entry);
    this.putFirst(entry);
    return entry.value;
  }

  add(key: string, value: V): void {
    const known = this.entries.get(key);
    if (known) this.unlink(known);
    this.putFirst(new Entry(key, value));
    if (this.entries.size <= this.capacity) return;
    const dropped = this.oldest!;
    this.unlink(dropped);
    this.onDrop?.(dropped.key, dropped.value);
  }

  keys(): string[] {
    const keys = [];
    for (let entry = this.newest; entry !== null; entry = entry.older) keys.push(entry.key);
    return keys;
  }

  private putFirst(entry: Entry<V>): void {
    entry.older = this.newest;
    if (this.newest !== null) this.newest.newer = entry;
    this.newest = entry;
    this.oldest ??= entry;
    this.entries.set(entry.key, entry);
  }

  private unlink(entry: Entry<V>): void {
    if (entry.newer) entry.newer.older = entry.older;
    else this.newest = entry.older;
    if (entry.older) entry.older.newer = entry.newer;
    else this.oldest = entry.newer;
    entry.newer = entry.older = null;
    this.entries.delete(entry.key);
  }
}

const files = new RecentList<{ line: number }>(2, (name, { line }) => console.log(`closed ${name} at ${line}`));
files.add("a.txt", { line: 3 });
files.add("b.txt", { line: 14 });
console.log(files.get("a.txt")?.line, files.get("c.txt")?.line ?? 1);
files.add("c.txt", { line: 1 });
console.log(files.keys().join(" > "));

export {};
