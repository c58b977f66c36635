package dev.ts2java.runtime.json.internal.codec;

import java.util.function.Supplier;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed on first use, which lets types refer to themselves. Threads that race
 * may each compute it, so the computation must be repeatable.
 */
public final class Lazy<T extends @NonNull Object> {
  private final Supplier<T> computation;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> computation) {
    this.computation = computation;
  }

  public T get() {
    T known = value;
    if (known == null) {
      known = computation.get();
      value = known;
    }
    return known;
  }
}
