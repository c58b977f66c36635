package dev.ts2java.translator.analysis.values;

import org.jspecify.annotations.Nullable;

/** A node of the call graph. */
sealed interface Node {
  /** Some code: the body of a function, of a loop or of a {@code try}. */
  final class Region implements Node {
    private final @Nullable Region outer;

    Region() {
      this(null);
    }

    /** A part of another, in the same function. */
    Region(@Nullable Region outer) {
      this.outer = outer;
    }

    boolean isWithin(Region other) {
      return this == other || (outer != null && outer.isWithin(other));
    }
  }

  /** What a variable that is bound to an exception holds. */
  record Caught(int variable) implements Node {}

  /** Doing something with any value of a cell. The name is that of an accessor, or empty. */
  record Use(Action action, Cell cell, String name) implements Node {
    Use on(Cell other) {
      return new Use(action, other.root(), name);
    }
  }

  /** What is done with a value. */
  enum Action {
    CALL,
    /** Reading or writing a property, which may have accessors. */
    ACCESS,
    /**
     * Printing, copying or converting it, which may call its getters, {@code toString} and the
     * like.
     */
    INSPECT,
    /** Taking the outcome of a promise. */
    AWAIT,
    THROW;

    Use of(Cell cell) {
      return new Use(this, cell, "");
    }
  }

  /** The same node for all cells that have been merged. */
  default Node canonical() {
    return this instanceof Use it ? it.on(it.cell()) : this;
  }
}
