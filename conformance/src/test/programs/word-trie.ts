class Trie<V> {
  private readonly branches = new Map<string, Trie<V>>();
  private held?: { value: V };

  update(word: string, change: (old: V | undefined) => V): void {
    let node: Trie<V> = this;
    for (const letter of word) {
      let next = node.branches.get(letter);
      if (next === undefined) node.branches.set(letter, (next = new Trie()));
      node = next;
    }
    node.held = { value: change(node.held?.value) };
  }

  below(prefix: string): Trie<V> | undefined {
    return [...prefix].reduce<Trie<V> | undefined>((node, letter) => node?.branches.get(letter), this);
  }

  *entries(prefix = ""): IterableIterator<[word: string, value: V]> {
    if (this.held) yield [prefix, this.held.value];
    for (const [letter, branch] of this.branches) yield* branch.entries(prefix + letter);
  }
}

function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, i) => i);
  for (let i = 1; i <= from.length; i++) {
    const next = [i];
    for (let j = 1; j <= to.length; j++) {
      next[j] = Math.min(row[j] + 1, next[j - 1] + 1, row[j - 1] + Number(from[i - 1] !== to[j - 1]));
    }
    row = next;
  }
  return row[to.length];
}

function suggest(words: Trie<number>, typed: string, limit: number): { words: string[]; guessed: boolean } {
  const exact = [...(words.below(typed)?.entries(typed) ?? [])];
  const candidates = exact.length > 0 ? exact : [...words.entries()].filter(([word]) => distance(word, typed) <= 1);
  candidates.sort(([a, timesA], [b, timesB]) => timesB - timesA || a.localeCompare(b));
  return { words: candidates.slice(0, limit).map(([word]) => word), guessed: exact.length === 0 };
}

const counts = new Trie<number>();
const sample = "The tide turns, then the tired tern takes the tide to the town.";
for (const word of sample.toLowerCase().match(/\p{L}+/gu) ?? []) counts.update(word, (old = 0) => old + 1);

console.log(Object.fromEntries(counts.below("ti")!.entries("ti")));
for (const typed of ["t", "the", "tern", "tade", "xyz"]) {
  const { words, guessed } = suggest(counts, typed, 3);
  console.log(typed, guessed ? "did you mean" : "completes to", words);
}

export {};
