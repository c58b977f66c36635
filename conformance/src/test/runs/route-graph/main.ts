class Graph<T> {
  private adj = new Map<T, Map<T, number>>();
  edge(a: T, b: T, w = 1): this {
    if (!this.adj.has(a)) this.adj.set(a, new Map());
    if (!this.adj.has(b)) this.adj.set(b, new Map());
    this.adj.get(a)!.set(b, w);
    return this;
  }
  *bfs(s: T) {
    const seen = new Set([s]);
    const q = [s];
    for (const n of q) {
      yield n;
      for (const m of this.adj.get(n)?.keys() ?? [])
        if (!seen.has(m)) {
          seen.add(m);
          q.push(m);
        }
    }
  }
  path(s: T, t: T): { cost: number; nodes: T[] } | null {
    const dist = new Map<T, number>([[s, 0]]);
    const prev = new Map<T, T>();
    const h = new Heap<[number, T]>((a, b) => a[0] - b[0]);
    h.push([0, s]);
    let cur: [number, T] | undefined;
    while ((cur = h.pop())) {
      const [d, n] = cur;
      if (n === t) {
        const nodes = [n];
        for (let p = prev.get(n); p !== undefined; p = prev.get(p)) nodes.unshift(p);
        return { cost: d, nodes };
      }
      this.adj.get(n)!.forEach((w, m) => {
        if (d + w < (dist.get(m) ?? Infinity)) {
          dist.set(m, d + w);
          prev.set(m, n);
          h.push([d + w, m]);
        }
      });
    }
    return null;
  }
}
class Heap<T> {
  #a: T[] = [];
  constructor(private readonly cmp: (a: T, b: T) => number) {}
  push(x: T) {
    const a = this.#a;
    let i = a.push(x) - 1;
    while (i > 0) {
      const p = (i - 1) >> 1;
      if (this.cmp(a[i], a[p]) >= 0) break;
      [a[i], a[p]] = [a[p], a[i]];
      i = p;
    }
  }
  pop(): T | undefined {
    const a = this.#a;
    const top = a[0];
    const last = a.pop();
    if (a.length && last !== undefined) {
      a[0] = last;
      let i = 0;
      for (;;) {
        let m = i;
        for (const c of [2 * i + 1, 2 * i + 2]) if (c < a.length && this.cmp(a[c], a[m]) < 0) m = c;
        if (m === i) break;
        [a[i], a[m]] = [a[m], a[i]];
        i = m;
      }
    }
    return top;
  }
}
const g = new Graph<string>().edge("a", "b", 4).edge("a", "c").edge("c", "b").edge("b", "d");
console.log([...g.bfs("a")], g.path("a", "d"), g.path("d", "a"));
class Trie {
  children: Record<string, Trie> = {};
  end = false;
  add(w: string) {
    let n: Trie = this;
    for (const ch of w) n = n.children[ch] ??= new Trie();
    n.end = true;
  }
  *words(p = ""): Generator<string> {
    if (this.end) yield p;
    for (const [c, n] of Object.entries(this.children)) yield* n.words(p + c);
  }
}
const t = new Trie();
["to", "tea", "a"].forEach((w) => t.add(w));
console.log([...t.words()], t.children.a);
