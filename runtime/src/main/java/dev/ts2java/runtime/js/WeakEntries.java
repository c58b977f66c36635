package dev.ts2java.runtime.js;

import java.lang.ref.ReferenceQueue;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a {@link JsWeakMap}, held weakly and by identity. It is no {@code Map}, for the
 * reason that {@link KeyedEntries} gives.
 */
abstract class WeakEntries<K extends @Nullable Object, V extends @Nullable Object> {
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();
  final Map<Object, V> entries = new HashMap<>();

  /** A primitive is never a key, and so finds nothing. */
  final Object keyOf(@Nullable Object key) {
    Object bare = StoredValues.unwrap(key);
    return bare == null ? JsType.NULL : new WeakKey(Copies.originalOf(bare), collected);
  }

  @Pure
  public boolean containsKey(@Nullable Object key) {
    return entries.containsKey(keyOf(key));
  }

  public @Nullable V put(K key, V value) {
    JsType type = JsType.of(StoredValues.unwrap(key));
    if (type.isPrimitive() && type != JsType.SYMBOL) {
      throw new JsError.TypeError("Invalid value used as a weak key");
    }
    for (Object gone = collected.poll(); gone != null; gone = collected.poll()) {
      entries.remove(gone);
    }
    return entries.put(keyOf(key), value);
  }

  @SideEffectFree
  public Set<K> keySet() {
    throw hidden();
  }

  @SideEffectFree
  public Set<Map.Entry<K, V>> entrySet() {
    throw hidden();
  }

  static UnsupportedOperationException hidden() {
    return new UnsupportedOperationException("A weak collection cannot be listed");
  }
}
