package dev.ts2java.runtime.js;

import java.util.Collection;
import java.util.Map;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/**
 * JavaScript's {@code WeakMap}, which cannot be listed. A value that refers to its own key keeps
 * the entry alive.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class JsWeakMap<K extends @Nullable Object, V extends @Nullable Object>
    extends WeakEntries<K, V> implements Map<K, V> {
  @SideEffectFree
  public JsWeakMap() {}

  @Override
  public @Nullable V get(@Nullable Object key) {
    return entries.get(keyOf(key));
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    return entries.remove(keyOf(key));
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> more) {
    more.forEach((key, value) -> put(key, value));
  }

  @Override
  public void clear() {
    entries.clear();
  }

  @Override
  public int size() {
    throw hidden();
  }

  @Override
  public boolean isEmpty() {
    throw hidden();
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    throw hidden();
  }

  @Override
  public Collection<V> values() {
    throw hidden();
  }
}
