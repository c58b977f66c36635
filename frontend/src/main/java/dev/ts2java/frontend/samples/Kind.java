package dev.ts2java.frontend.samples;

import java.util.List;

/** What a JSON value is, as far as its type depends on it. */
enum Kind {
  STRING(0, "string"),
  /** Written without a fraction or an exponent, and held exactly by a double. */
  INTEGER(1, "number"),
  /** An integer that needs all 64 bits. */
  LONG(2, "number"),
  FRACTION(3, "number"),
  /** An integer beyond 64 bits, or a number beyond the range of a double. */
  HUGE(4, "number"),
  BOOLEAN(5, "boolean"),
  OBJECT(6, "object"),
  ARRAY(7, "array"),
  NULL(8, "null");

  static final List<Kind> ALL = List.of(values());

  /** Its place in a {@link Tally}, of which there are too many for each to be a map. */
  final int index;

  /** What JSON calls it, and TypeScript too if it is a primitive. */
  final String noun;

  Kind(int index, String noun) {
    this.index = index;
    this.noun = noun;
  }

  /** The one kind that stands for all that have its noun. */
  Kind broad() {
    return noun.equals(INTEGER.noun) ? INTEGER : this;
  }
}
