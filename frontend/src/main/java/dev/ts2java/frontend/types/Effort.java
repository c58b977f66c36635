package dev.ts2java.frontend.types;

/**
 * Counts the pairs of types that one question leads to, those of the questions inside it included,
 * so that no comparison or inference goes on for ever.
 */
final class Effort {
  private int open;
  private int steps;

  /** The pairs of all questions so far. */
  long total;

  /** Starts on one more pair; {@link #leave} must follow. */
  void enter() {
    steps = open == 0 ? 0 : steps + 1;
    if (steps > LimitReached.COMPARISONS) {
      throw LimitReached.tooManyComparisons();
    }
    open++;
    total++;
  }

  void leave() {
    open--;
  }

  boolean isIdle() {
    return open == 0;
  }
}
