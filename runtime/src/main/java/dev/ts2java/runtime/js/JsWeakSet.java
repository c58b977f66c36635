package dev.ts2java.runtime.js;

import java.util.AbstractSet;
import java.util.Iterator;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/**
 * JavaScript's {@code WeakSet}, which cannot be listed.
 *
 * @param <T> the type of the elements
 */
public final class JsWeakSet<T extends @Nullable Object> extends AbstractSet<T> {
  private final JsWeakMap<T, Boolean> members = new JsWeakMap<>();

  @SideEffectFree
  public JsWeakSet() {}

  public JsWeakSet(Iterable<? extends T> items) {
    for (T item : items) {
      members.put(item, true);
    }
  }

  @Override
  public boolean add(T item) {
    return members.put(item, true) == null;
  }

  @Override
  public boolean contains(@Nullable Object item) {
    return members.containsKey(item);
  }

  @Override
  public boolean remove(@Nullable Object item) {
    return members.remove(item) != null;
  }

  @Override
  public int size() {
    throw WeakEntries.hidden();
  }

  @Override
  public Iterator<T> iterator() {
    throw WeakEntries.hidden();
  }
}
