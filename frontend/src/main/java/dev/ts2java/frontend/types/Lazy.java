package dev.ts2java.frontend.types;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, on first use, and that may turn out to need itself. */
final class Lazy<T> {
  private final Supplier<T> compute;
  private final Supplier<T> whenCircular;
  private @Nullable T value;
  private boolean computing;
  private boolean retries;

  Lazy(Supplier<T> compute, Supplier<T> whenCircular) {
    this.compute = compute;
    this.whenCircular = whenCircular;
  }

  /** A type that is inferred from code; where that needs the type itself, it is any. */
  static Lazy<Type> inferred(Supplier<Type> compute) {
    Lazy<Type> lazy = new Lazy<>(compute, () -> Type.Intrinsic.ANY);
    lazy.retries = true;
    return lazy;
  }

  static <T> Lazy<T> of(T value) {
    return new Lazy<>(() -> value, () -> value);
  }

  T get() {
    T known = value;
    if (known != null) {
      return known;
    }
    if (computing) {

      return whenCircular.get();
    }
    computing = true;
    try {
      known = compute.get();
    } finally {
      computing = false;
    }
    // An any may stand in for something that is still being inferred.
    value = known == Type.Intrinsic.ANY && retries ? null : known;
    return known;
  }

  boolean isComputing() {
    return computing;
  }
}
