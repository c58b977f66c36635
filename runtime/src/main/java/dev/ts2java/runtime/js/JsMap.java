package dev.ts2java.runtime.js;

import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/**
 * JavaScript's {@code Map}: in insertion order, with primitive keys compared by value and objects
 * by identity. It may be changed while it is iterated.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public sealed class JsMap<K extends @Nullable Object, V extends @Nullable Object>
    extends KeyedEntries<K, V> implements Map<K, V> permits MapSubclass {
  @SideEffectFree
  public JsMap() {
    super(new OrderedTable<K, V>());
  }

  @SideEffectFree
  JsMap(OrderedTable<K, V> shared) {
    super(shared);
  }

  @SideEffectFree
  public JsMap(Map<? extends K, ? extends V> entries) {
    this();
    for (Map.Entry<? extends K, ? extends V> entry : entries.entrySet()) {
      table.addIfAbsent(entry.getKey(), entry.getValue());
    }
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public boolean isEmpty() {
    return size() == 0;
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return values().stream().anyMatch(held -> Objects.equals(held, value));
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    OrderedTable.Node<K, V> node = table.find(key);
    return node == null ? null : node.value;
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> entries) {
    entries.forEach((key, value) -> put(key, value));
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    OrderedTable.Node<K, V> node = table.remove(key);
    return node == null ? null : node.value;
  }

  @Override
  public void clear() {
    table.clear();
  }

  @Override
  public Collection<V> values() {
    return new AbstractCollection<V>() {
      @Override
      public int size() {
        return table.size();
      }

      @Override
      public Iterator<V> iterator() {
        return table.<V>iterator(node -> node.value);
      }
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Map<?, ?> that && entrySet().equals(that.entrySet());
  }

  @Override
  public int hashCode() {
    return entrySet().hashCode();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    entrySet().forEach(entry -> text.add(entry.toString()));
    return text.toString();
  }
}
