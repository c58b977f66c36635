package dev.ts2java.runtime.js;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** An object as the key of a hash table: by its identity, and without keeping it alive. */
final class WeakKey extends WeakReference<Object> {
  private final int hash;

  WeakKey(Object referent, ReferenceQueue<Object> queue) {
    super(referent, queue);
    hash = System.identityHashCode(referent);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof WeakKey that && get() != null && get() == that.get());
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
