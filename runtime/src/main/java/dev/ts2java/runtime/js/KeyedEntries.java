package dev.ts2java.runtime.js;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/**
 * The methods of {@link JsMap} that define what its keys are.
 *
 * <p>In a {@code Map} they carry {@code @KeyFor} contracts, which the Nullness Checker can only
 * derive from another map's. This class is no {@code Map}, so it is checked for nullness alone, and
 * tests cover those contracts.
 */
abstract class KeyedEntries<K extends @Nullable Object, V extends @Nullable Object> {
  final OrderedTable<K, V> table;

  @SideEffectFree
  KeyedEntries(OrderedTable<K, V> table) {
    this.table = table;
  }

  @Pure
  public boolean containsKey(@Nullable Object key) {
    return holds(key);
  }

  @Pure
  boolean holds(@Nullable Object key) {
    return table.find(key) != null;
  }

  public @Nullable V put(K key, V value) {
    return store(key, value);
  }

  @Nullable V store(K key, V value) {
    OrderedTable.Node<K, V> known = table.addIfAbsent(key, value);
    if (known == null) {
      return null;
    }
    V old = known.value;
    known.value = value;
    return old;
  }

  @SideEffectFree
  public Set<K> keySet() {
    return new AbstractSet<K>() {
      @Override
      public int size() {
        return table.size();
      }

      @Override
      public boolean contains(@Nullable Object key) {
        return containsKey(key);
      }

      @Override
      public boolean remove(@Nullable Object key) {
        return table.remove(key) != null;
      }

      @Override
      public Iterator<K> iterator() {
        return table.<K>iterator(node -> node.key);
      }
    };
  }

  @SideEffectFree
  public Set<Map.Entry<K, V>> entrySet() {
    return new AbstractSet<Map.Entry<K, V>>() {
      @Override
      public int size() {
        return table.size();
      }

      @Override
      public Iterator<Map.Entry<K, V>> iterator() {
        return table.<Map.Entry<K, V>>iterator(node -> entry(node));
      }
    };
  }

  private Map.Entry<K, V> entry(OrderedTable.Node<K, V> node) {
    return new AbstractMap.SimpleEntry<K, V>(node.key, node.value) {
      private static final long serialVersionUID = 1;

      @Override
      public V setValue(V value) {
        node.value = value;
        return super.setValue(value);
      }
    };
  }
}
