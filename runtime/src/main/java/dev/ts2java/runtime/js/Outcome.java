package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.checkerframework.dataflow.qual.Pure;
import org.jspecify.annotations.Nullable;

/** How a promise settled. */
final class Outcome<T extends @Nullable Object> {
  private final Supplier<T> value;
  private final @Nullable Throwable reason;
  private final boolean isVoid;

  private Outcome(Supplier<T> value, @Nullable Throwable reason, boolean isVoid) {
    this.value = value;
    this.reason = reason;
    this.isVoid = isVoid;
  }

  static <T extends @Nullable Object> Outcome<T> of(T value) {
    return new Outcome<T>(() -> value, null, false);
  }

  /** How some code ends. */
  static <T extends @Nullable Object> Outcome<T> ofRunning(Supplier<T> code) {
    try {
      return Outcome.<T>of(code.get());
    } catch (RuntimeException | Error thrown) {
      return Outcome.<T>rejected(thrown);
    }
  }

  /** Fulfilment with no value, which Java holds as null. {@code T} must admit that. */
  static <T extends @Nullable Object> Outcome<T> ofVoid() {
    return new Outcome<T>(() -> Unchecked.<T>cast(null), null, true);
  }

  /** Rejection, with a reason that can be thrown again: a checked exception is wrapped. */
  static <T extends @Nullable Object> Outcome<T> rejected(Throwable thrown) {
    Throwable cause = thrown instanceof CompletionException ? thrown.getCause() : null;
    if (cause != null) {
      return Outcome.<T>rejected(cause);
    }
    if (thrown instanceof Error error) {
      return new Outcome<T>(
          () -> {
            throw error;
          },
          error,
          false);
    }
    RuntimeException reason = thrown instanceof RuntimeException known ? known : JsError.of(thrown);
    return new Outcome<T>(
        () -> {
          throw reason;
        },
        reason,
        false);
  }

  /** Returns the value, or throws the reason. */
  T get() {
    return value.get();
  }

  @Pure
  @Nullable Throwable reason() {
    return reason;
  }

  /** Returns what a handler sees, if any runs: as in a {@code catch}, a Java Error passes by. */
  @Nullable JsError caught() {
    return reason instanceof RuntimeException thrown ? JsError.caught(thrown) : null;
  }

  /** Returns the value as a stored one. */
  @Nullable Object stored() {
    return isVoid ? Js.UNDEFINED : get();
  }
}
