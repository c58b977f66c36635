package dev.ts2java.translator.diff.wire;

/** Whether a value is admitted. It is unknown where that rests on code, which is never run. */
public enum Verdict {
  NO,
  UNKNOWN,
  YES;

  static Verdict of(boolean admitted) {
    return admitted ? YES : NO;
  }

  Verdict and(Verdict other) {
    return compareTo(other) <= 0 ? this : other;
  }

  Verdict or(Verdict other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
