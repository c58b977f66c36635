package dev.ts2java.runtime.js;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Collects the entries of a map, or of an object with an index signature, in order.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class Entries<K extends @Nullable Object, V extends @Nullable Object> {
  private final List<K> keys = new ArrayList<>();
  private final List<V> values = new ArrayList<>();

  /** Adds an entry. A key that is there already keeps its place. */
  public Entries<K, V> put(K key, V value) {
    keys.add(key);
    values.add(value);
    return this;
  }

  public Entries<K, V> putAll(Map<? extends K, ? extends V> entries) {
    entries.forEach(this::put);
    return this;
  }

  /** Adds an entry for each item. */
  public <T extends @Nullable Object> Entries<K, V> putEach(
      Iterable<T> items, Function<T, K> key, Function<T, V> value) {
    items.forEach(item -> put(key.apply(item), value.apply(item)));
    return this;
  }

  /** Returns a new plain object. */
  public Map<K, V> toObject() {
    return filled(new LinkedHashMap<K, V>());
  }

  /** Returns a new {@code Map}. */
  public Map<K, V> toMap() {
    return filled(new JsMap<K, V>());
  }

  private Map<K, V> filled(Map<K, V> map) {
    for (int i = 0; i < keys.size(); i++) {
      map.put(keys.get(i), values.get(i));
    }
    return map;
  }
}
