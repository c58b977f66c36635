package dev.ts2java.frontend.samples;

import java.util.EnumSet;
import java.util.Set;

/** How many values of each kind were seen at a place. */
final class Tally {
  private final long[] counts = new long[Kind.ALL.size()];

  Tally() {}

  Tally(Kind one) {
    counts[one.index] = 1;
  }

  void add(Tally other) {
    for (int i = 0; i < counts.length; i++) {
      counts[i] += other.counts[i];
    }
  }

  long of(Kind kind) {
    return counts[kind.index];
  }

  boolean has(Kind kind) {
    return of(kind) > 0;
  }

  long total() {
    long total = 0;
    for (long count : counts) {
      total += count;
    }
    return total;
  }

  /** The kinds apart from null, with all numbers as one. */
  Set<Kind> valueKinds() {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    for (Kind kind : Kind.ALL) {
      if (kind != Kind.NULL && has(kind)) {
        kinds.add(kind.broad());
      }
    }
    return kinds;
  }
}
