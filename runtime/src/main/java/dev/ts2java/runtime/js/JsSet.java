package dev.ts2java.runtime.js;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/**
 * JavaScript's {@code Set}: in insertion order, with primitives compared by value and objects by
 * identity. It may be changed while it is iterated.
 *
 * @param <T> the type of the elements
 */
public sealed class JsSet<T extends @Nullable Object> extends AbstractSet<T> permits SetSubclass {
  final OrderedTable<T, Boolean> table;

  @SideEffectFree
  public JsSet() {
    this.table = new OrderedTable<>();
  }

  @SideEffectFree
  JsSet(OrderedTable<T, Boolean> shared) {
    this.table = shared;
  }

  public JsSet(Iterable<? extends T> items) {
    this();
    for (T item : items) {
      table.addIfAbsent(item, true);
    }
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public boolean contains(@Nullable Object item) {
    return table.find(item) != null;
  }

  @Override
  public boolean add(T item) {
    return table.addIfAbsent(item, true) == null;
  }

  @Override
  public boolean remove(@Nullable Object item) {
    return table.remove(item) != null;
  }

  @Override
  public void clear() {
    table.clear();
  }

  @Override
  public Iterator<T> iterator() {
    return table.<T>iterator(node -> node.key);
  }

  /** {@code set.add(item)}, which gives the set. */
  public static <T extends @Nullable Object> Set<T> with(Set<T> set, T item) {
    set.add(item);
    return set;
  }

  /** Calls back with each element twice, as JavaScript does. */
  public static <T extends @Nullable Object> void forEach(Set<T> set, BiConsumer<T, T> callback) {
    set.forEach(item -> callback.accept(item, item));
  }

  @SideEffectFree
  public static <T extends @Nullable Object> List<Map.Entry<T, T>> entries(Set<T> set) {
    List<Map.Entry<T, T>> entries = new ArrayList<>();
    set.forEach(item -> entries.add(new AbstractMap.SimpleImmutableEntry<T, T>(item, item)));
    return entries;
  }

  /** {@code contains}, for an item that may be null. */
  @Pure
  public static boolean has(Set<? extends @Nullable Object> set, @Nullable Object item) {
    if (set instanceof JsSet<?> own) {
      return own.contains(item);
    }
    return item != null ? set.contains(item) : set.stream().anyMatch(it -> it == null);
  }

  /** {@code remove}, for an item that may be null. */
  public static boolean delete(Set<? extends @Nullable Object> set, @Nullable Object item) {
    if (set instanceof JsSet<?> own) {
      return own.remove(item);
    }
    return item != null ? set.remove(item) : set.removeIf(it -> it == null);
  }
}
