class Link<T> {
  previous: Link<T> | null = null;
  next: Link<T> | null = null;
  constructor(public value: T) {}
}

class Deque<T> {
  private head: Link<T> | null = null;
  private tail: Link<T> | null = null;
  private count = 0;

  static of<T>(...values: T[]): Deque<T> {
    const deque = new Deque<T>();
    for (const value of values) deque.push(value);
    return deque;
  }

  get size(): number {
    return this.count;
  }

  push(value: T): Link<T> {
    const link = new Link(value);
    link.previous = this.tail;
    if (this.tail) this.tail.next = link;
    this.head ||= link;
    this.count++;
    return (this.tail = link);
  }

  shift(): T | undefined {
    return this.head ? this.unlink(this.head) : undefined;
  }

  unlink(link: Link<T>): T {
    if (link === this.head) this.head = link.next;
    else link.previous!.next = link.next;
    if (link === this.tail) this.tail = link.previous;
    else link.next!.previous = link.previous;
    link.next = link.previous = null;
    this.count--;
    return link.value;
  }

  map<U>(convert: (value: T, index: number) => U): U[] {
    const out: U[] = [];
    for (let link = this.head; link !== null; link = link.next) out.push(convert(link.value, out.length));
    return out;
  }
}

interface Track {
  title: string;
  seconds?: number;
}

// A null is a pause between two tracks.
const playlist = Deque.of<Track | null>({ title: "Dawn", seconds: 185 }, null);
const live = playlist.push({ title: "Radio" });
playlist.push({ title: "Click", seconds: 0 });
console.log(playlist.map((track) => track?.seconds), playlist.map((track) => track && track.title));
console.log(live.previous?.value, live.next?.next, playlist.unlink(live), live.next);
for (let turn = playlist.size; turn >= 0; turn--) console.log(playlist.shift());

const ratings = Deque.of<number | undefined>(4, undefined, 0);
console.log(ratings.map((stars, i) => `${i}=${stars}`), ratings.shift()! + 1, ratings.shift(), ratings.size);
