class DefaultMap<K, V> extends Map<K, V> {
  constructor(private readonly make: (key: K) => V) {
    super();
  }
  override get(key: K): V {
    if (!this.has(key)) this.set(key, this.make(key));
    return super.get(key)!;
  }
}

class Lru<K, V> extends Map<K, V> {
  evicted = 0;
  constructor(readonly capacity: number) {
    super();
  }
  override get(key: K): V | undefined {
    const value = super.get(key);
    if (value !== undefined) {
      super.delete(key);
      super.set(key, value);
    }
    return value;
  }
  override set(key: K, value: V): this {
    super.delete(key);
    super.set(key, value);
    for (const oldest of this.keys()) {
      if (this.size <= this.capacity) break;
      this.delete(oldest);
      this.evicted++;
    }
    return this;
  }
}

class HeaderMap extends Map<string, string> {
  override set(name: string, value: string): this {
    return super.set(name.toLowerCase(), value);
  }
  override has(name: string): boolean {
    return super.has(name.toLowerCase());
  }
  override delete(name: string): boolean {
    return super.delete(name.toLowerCase());
  }
  isEmpty(): boolean {
    return this.size === 0;
  }
  toJSON(): Record<string, string> {
    return Object.fromEntries(this);
  }
}

class Tags extends Set<string> {
  override add(tag: string): this {
    return super.add(tag.trim());
  }
  override toString(): string {
    return [...this].map((it) => `#${it}`).join(" ");
  }
}

function fill(counts: Map<string, number>, words: string[]): void {
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
}

const groups = new DefaultMap<number, string[]>(() => []);
for (const word of ["a", "bb", "cc"]) groups.get(word.length).push(word);
for (const [length, words] of groups) console.log(length, words);
const plain: ReadonlyMap<number, string[]> = groups;
console.log(plain.has(9), plain.get(9), plain.has(9), [...plain.values()]);

const recent = new Lru<string, number>(2);
fill(recent, ["a", "b", "a", "c", "a", "d"]);
console.log(recent, recent instanceof Map, recent.set("e", 1).evicted);

const headers = new HeaderMap([["Accept", "*/*"], ["HOST", "example"]]);
const asMap: Map<string, string> = headers;
console.log(asMap.has("ACCEPT"), asMap.delete("Host"), headers.isEmpty(), JSON.stringify(headers));
console.log(new Map(headers), asMap instanceof HeaderMap && asMap.isEmpty());

const tags = new Tags([" red", "red ", "blue"]);
const asSet: Set<string> = tags;
asSet.add(" green ");
console.log(`${tags}`, tags.size, tags);
