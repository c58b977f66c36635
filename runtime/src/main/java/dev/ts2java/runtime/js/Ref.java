package dev.ts2java.runtime.js;

import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/**
 * A variable that closures share.
 *
 * @param <T> the variable's type
 */
public final class Ref<T extends @Nullable Object> {
  public T value;

  @SideEffectFree
  public Ref(T value) {
    this.value = value;
  }
}
