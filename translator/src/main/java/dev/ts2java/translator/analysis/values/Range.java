package dev.ts2java.translator.analysis.values;

/** The numbers that a variable can hold, narrowest first. */
public enum Range {
  /** Lengths, small whole literals and their sums, which cannot overflow an int. */
  SMALL,
  /** Any int, as a bit operator gives it. */
  INT32,
  DOUBLE;

  Range join(Range other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
