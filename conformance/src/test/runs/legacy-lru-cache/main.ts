class Entry<V> {
  previous: Entry<V> = null;
  next: Entry<V> = null;
  constructor(public key: string, public value: V) {}
}

class LruCache<V> {
  private entries = new Map<string, Entry<V>>();
  private newest: Entry<V>;
  private oldest: Entry<V>;
  evicted: string;

  constructor(private limit: number) {}

  get(key: string): V {
    const entry = this.entries.get(key);
    if (!entry) return undefined;
    this.unlink(entry);
    this.link(entry);
    return entry.value;
  }

  put(key: string, value: V): void {
    if (this.entries.has(key)) this.unlink(this.entries.get(key));
    const entry = new Entry(key, value);
    this.entries.set(key, entry);
    this.link(entry);
    if (this.entries.size > this.limit) {
      this.evicted = this.oldest.key;
      this.entries.delete(this.oldest.key);
      this.unlink(this.oldest);
    }
  }

  keys(): string[] {
    const keys = [];
    for (let entry = this.newest; entry; entry = entry.next) keys.push(entry.key);
    return keys;
  }

  private link(entry: Entry<V>) {
    entry.next = this.newest;
    entry.previous = null;
    if (this.newest) this.newest.previous = entry;
    this.newest = entry;
    if (!this.oldest) this.oldest = entry;
  }

  private unlink(entry: Entry<V>) {
    if (entry.previous) entry.previous.next = entry.next;
    else this.newest = entry.next;
    if (entry.next) entry.next.previous = entry.previous;
    else this.oldest = entry.previous;
  }
}

const sizes = new LruCache<number>(2);
console.log(sizes.keys(), sizes.evicted, sizes.get("logo.png"));
sizes.put("logo.png", 2048);
sizes.put("gone.png", null);
console.log(sizes.get("gone.png"), sizes.get("logo.png"), sizes.keys());
sizes.put("hero.jpg", 90000);
console.log(sizes.keys(), sizes.evicted, sizes.get("gone.png"));
console.log(sizes.get("logo.png") + sizes.get("hero.jpg"), sizes.get("logo.png") * sizes.get("none"));

const hits = new Map<string, number>();
hits.set("logo.png", 3);
hits.set("hero.jpg", null);
hits.set("hero.jpg", hits.get("hero.jpg") + 1);
hits.set("icon.svg", hits.get("icon.svg") + 1);
hits.set("gone.png", null);
console.log(hits);
