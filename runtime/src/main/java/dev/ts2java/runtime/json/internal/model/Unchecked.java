package dev.ts2java.runtime.json.internal.model;

import org.checkerframework.checker.initialization.qual.UnknownInitialization;
import org.checkerframework.dataflow.qual.Pure;
import org.jspecify.annotations.Nullable;

/** The one cast that Java cannot check, for what TypeScript's types allow and Java's cannot say. */
public final class Unchecked {
  private Unchecked() {}

  /** Returns the value as the type that the caller's contract vouches for. */
  @Pure
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "nullness", "NullAway"})
  public static <T extends @Nullable Object> T cast(@UnknownInitialization @Nullable Object value) {
    return (T) value;
  }
}
