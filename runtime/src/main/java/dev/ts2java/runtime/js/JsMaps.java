package dev.ts2java.runtime.js;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.js.internal.collections.LiveEntries;
import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** JavaScript's operations on a {@link JsMap}, and on any other map as a plain object. */
public final class JsMaps {
  private JsMaps() {}

  /** Returns the same map with a wider type, as TypeScript allows, unsoundly. */
  @Pure
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> covariant(
      Map<? extends K, ? extends V> map) {
    return Unchecked.<Map<K, V>>cast(map);
  }

  /** Returns the same set with a wider type, as TypeScript allows, unsoundly. */
  @Pure
  public static <T extends @Nullable Object> Set<T> covariant(Set<? extends T> set) {
    return Unchecked.<Set<T>>cast(set);
  }

  /** Returns a live {@link View} of a map, with its values in another form. */
  @SideEffectFree
  public static <K extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object>
      Map<K, B> view(Map<K, A> map, Function<A, B> read, Function<B, A> write) {
    return new MapView<K, A, B>(map, read, write);
  }

  /** Returns a live {@link View} that can lose entries, but takes no value. */
  @SideEffectFree
  public static <K extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object>
      Map<K, B> view(Map<K, A> map, Function<A, B> read) {
    return new MapView<K, A, B>(
        map,
        read,
        value -> {
          throw ListView.refusal(value, "map");
        });
  }

  @SideEffectFree
  public static <V extends @NonNull Object> Optional<V> get(
      Map<? extends @Nullable Object, ? extends V> map, @Nullable Object key) {
    return JsMaps.<V>getNullable(map, key).toOptional();
  }

  /** As {@link #get}, for a map that may hold null. */
  @SideEffectFree
  public static <V extends @NonNull Object> Nullish<V> getNullable(
      Map<? extends @Nullable Object, ? extends @Nullable V> map, @Nullable Object key) {
    Ref<@Nullable V> found = JsMaps.<@Nullable V>find(map, key);
    return found == null ? Nullish.<V>absent() : Nullish.<V>ofNullable(found.value);
  }

  /**
   * Returns a key's value, and throws a {@code NullPointerException} where there is no such key.
   */
  @Pure
  public static <V extends @Nullable Object> V require(
      Map<? extends @Nullable Object, V> map, @Nullable Object key, String place) {
    Ref<V> found = JsMaps.<V>find(map, key);
    if (found == null) {
      throw new NullPointerException(
          place + " is undefined: there is no key " + Inspector.inspect(key));
    }
    return found.value;
  }

  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> set(
      Map<K, V> map, K key, V value) {
    map.put(key, value);
    return map;
  }

  /** {@code containsKey}, for a key that may be null. */
  @Pure
  public static boolean has(
      Map<? extends @Nullable Object, ? extends @Nullable Object> map, @Nullable Object key) {
    if (map instanceof MapView<?, ?, ?> view) {
      return view.containsKey(key);
    }
    return map instanceof MapSubclass<?, ?> own
        ? own.holds(key)
        : JsMaps.<@Nullable Object>find(map, key) != null;
  }

  /** Removes a key, and returns whether it was there. */
  public static boolean delete(
      Map<? extends @Nullable Object, ? extends @Nullable Object> map, @Nullable Object key) {
    if (map instanceof MapSubclass<?, ?> own) {
      return own.discard(key);
    } else if (map instanceof MapView<?, ?, ?> view) {
      return delete(view.source, key);
    } else if (key == null) {
      return map.entrySet().removeIf(entry -> entry.getKey() == null);
    }
    boolean present = map.containsKey(key);
    map.remove(key);
    return present;
  }

  @SideEffectFree
  public static <K extends @Nullable Object> List<K> keys(
      Map<? extends K, ? extends @Nullable Object> map) {
    List<K> keys = new ArrayList<>();
    map.forEach((key, value) -> keys.add(key));
    if (!(StoredValues.unwrap(map) instanceof JsMap<?, ?>)) {
      keys.sort((a, b) -> compareKeys(a, b));
    }
    return keys;
  }

  @SideEffectFree
  public static <V extends @Nullable Object> List<V> values(
      Map<? extends @Nullable Object, V> map) {
    if (StoredValues.unwrap(map) instanceof Subclass) {
      // Its own get has no say in this.
      return new ArrayList<V>(map.values());
    }
    List<V> values = new ArrayList<>();
    for (Object key : JsMaps.<@Nullable Object>keys(map)) {
      values.add(JsMaps.<V>require(map, key, "a map's value"));
    }
    return values;
  }

  /**
   * {@code Object.entries} of a plain object, which is a new list, or {@code entries()} of a {@link
   * JsMap}, which is live and read-only: iterate over that one, or copy it.
   */
  @SideEffectFree
  public static <K extends @Nullable Object, V extends @Nullable Object>
      List<Map.Entry<K, V>> entries(Map<K, V> map) {
    List<Map.Entry<K, V>> live = new LiveEntries<K, V>(map);
    if (StoredValues.unwrap(map) instanceof JsMap<?, ?>) {
      return live;
    }
    List<Map.Entry<K, V>> entries = new ArrayList<>(live);
    entries.sort((a, b) -> compareKeys(a.getKey(), b.getKey()));
    return entries;
  }

  /**
   * Calls back with each value and its key, also those that are added to a {@link JsMap} meanwhile.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> void forEach(
      Map<K, V> map, BiConsumer<V, K> callback) {
    for (Map.Entry<K, V> entry : JsMaps.<K, V>entries(map)) {
      callback.accept(entry.getValue(), entry.getKey());
    }
  }

  private static int compareKeys(@Nullable Object a, @Nullable Object b) {
    return Long.compare(OwnProperties.rank(Js.string(a)), OwnProperties.rank(Js.string(b)));
  }

  static <V extends @Nullable Object> @Nullable Ref<V> find(
      Map<? extends @Nullable Object, ? extends V> map, @Nullable Object key) {
    if (map instanceof MapSubclass<?, ?> own) {
      return Unchecked.<@Nullable Ref<V>>cast(own.find(key));
    } else if (map instanceof MapView<?, ?, ?> view) {
      return Unchecked.<@Nullable Ref<V>>cast(view.find(key));
    } else if (key != null) {
      return map.containsKey(key) ? new Ref<V>(map.get(key)) : null;
    }
    // Many maps refuse to be asked for null.
    for (Map.Entry<? extends @Nullable Object, ? extends V> entry : map.entrySet()) {
      if (entry.getKey() == null) {
        return new Ref<V>(entry.getValue());
      }
    }
    return null;
  }
}
