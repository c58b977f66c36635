package dev.ts2java.frontend.types;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, on first use, and that may turn out to need itself. */
final class Lazy<T> {
  private final Supplier<T> compute;
  private final Supplier<T> whenCircular;
  private @Nullable T value;
  private boolean computing;

  Lazy(Supplier<T> compute, Supplier<T> whenCircular) {
    this.compute = compute;
    this.whenCircular = whenCircular;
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
    value = known;
    return known;
  }
}
