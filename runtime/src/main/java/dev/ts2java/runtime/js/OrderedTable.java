package dev.ts2java.runtime.js;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** Entries in insertion order, with JavaScript's equality, whose iterators see every change. */
final class OrderedTable<K extends @Nullable Object, V extends @Nullable Object> {
  private final Map<Object, Node<K, V>> index = new HashMap<>();
  private @Nullable Node<K, V> first;
  private @Nullable Node<K, V> last;

  /**
   * An entry. Once removed it still knows its predecessor, by which an iterator finds its way on.
   */
  static final class Node<K extends @Nullable Object, V extends @Nullable Object> {
    final K key;
    V value;
    private @Nullable Node<K, V> previous;
    private @Nullable Node<K, V> next;
    private boolean removed;

    private Node(K key, V value) {
      this.key = key;
      this.value = value;
    }
  }

  @Pure
  int size() {
    return index.size();
  }

  @Pure
  @Nullable Node<K, V> find(@Nullable Object key) {
    return index.get(SameValueZero.key(key));
  }

  /** Appends an entry and returns null, unless the key has one, which is returned unchanged. */
  @Nullable Node<K, V> addIfAbsent(K key, V value) {
    Node<K, V> node = new Node<K, V>(key, value);
    Node<K, V> known = index.putIfAbsent(SameValueZero.key(key), node);
    if (known == null) {
      link(last, node);
      link(node, null);
    }
    return known;
  }

  @Nullable Node<K, V> remove(@Nullable Object key) {
    Node<K, V> node = index.remove(SameValueZero.key(key));
    if (node != null) {
      node.removed = true;
      link(node.previous, node.next);
    }
    return node;
  }

  void clear() {
    for (Node<K, V> node = first; node != null; node = node.next) {
      node.removed = true;
      node.previous = null;
    }
    index.clear();
    link(null, null);
  }

  private void link(@Nullable Node<K, V> before, @Nullable Node<K, V> after) {
    if (before == null) {
      first = after;
    } else {
      before.next = after;
    }
    if (after == null) {
      last = before;
    } else {
      after.previous = before;
    }
  }

  @SideEffectFree
  <T extends @Nullable Object> Iterator<T> iterator(Function<Node<K, V>, T> view) {
    return new Iterator<T>() {
      private @Nullable Node<K, V> current;

      private @Nullable Node<K, V> following() {
        Node<K, V> node = current;
        while (node != null && node.removed) {
          node = node.previous;
        }
        return node == null ? first : node.next;
      }

      @Override
      public boolean hasNext() {
        return following() != null;
      }

      @Override
      public T next() {
        Node<K, V> node = following();
        if (node == null) {
          throw new NoSuchElementException();
        }
        current = node;
        return view.apply(node);
      }

      @Override
      public void remove() {
        Node<K, V> node = current;
        if (node == null || node.removed) {
          throw new IllegalStateException();
        }
        OrderedTable.this.remove(node.key);
      }
    };
  }
}
