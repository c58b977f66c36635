package dev.ts2java.runtime.json.internal.io;

import org.jspecify.annotations.Nullable;

/** Makes a Java value of a JSON value, or throws {@link Mismatch}. */
public interface Decoder {
  /** Returns whether any value of this kind can fit. */
  boolean admits(Kind kind);

  /** Describes what fits, to follow the word "expected". */
  String expected();

  /** Reads a value of a kind that is admitted. Call it through {@link Input#as}. */
  @Nullable Object read(Input in);
}
