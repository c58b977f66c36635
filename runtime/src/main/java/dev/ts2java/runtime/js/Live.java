package dev.ts2java.runtime.js;

import dev.ts2java.runtime.js.internal.collections.LiveItems;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/**
 * The {@code keys()}, {@code values()} and {@code entries()} of a collection, for a loop or an
 * iterator that sees what is added and removed meanwhile. The lists are read-only.
 */
public final class Live {
  private Live() {}

  static <S extends @Nullable Object, T extends @Nullable Object> List<T> mapped(
      List<S> list, Function<S, T> change) {
    return new LiveItems<S, T>(
        list, JsArrays.<S>live(list), (item, position) -> change.apply(item));
  }

  @SideEffectFree
  public static <K extends @Nullable Object, V extends @Nullable Object> List<K> keys(
      Map<K, V> map) {
    List<Map.Entry<K, V>> entries = JsMaps.<K, V>entries(map);
    return new LiveItems<Map.Entry<K, V>, K>(entries, entries, (entry, position) -> entry.getKey());
  }

  @SideEffectFree
  public static List<Double> keys(List<? extends @Nullable Object> list) {
    // It reads no element, since one may be a hole.
    List<Double> indexes =
        new AbstractList<Double>() {
          @Override
          public int size() {
            return list.size();
          }

          @Override
          public Double get(int index) {
            return (double) index;
          }
        };
    return new LiveItems<Double, Double>(
        list, JsArrays.<Double>live(indexes), (index, position) -> index);
  }

  @SideEffectFree
  public static <K extends @Nullable Object, V extends @Nullable Object> List<V> values(
      Map<K, V> map) {
    List<Map.Entry<K, V>> entries = JsMaps.<K, V>entries(map);
    return new LiveItems<Map.Entry<K, V>, V>(
        entries, entries, (entry, position) -> entry.getValue());
  }

  @SideEffectFree
  public static <T extends @Nullable Object> List<Map.Entry<Double, T>> entries(List<T> list) {
    return new LiveItems<T, Map.Entry<Double, T>>(
        list,
        JsArrays.<T>live(list),
        (item, position) -> new AbstractMap.SimpleImmutableEntry<Double, T>(position, item));
  }

  @SideEffectFree
  public static <T extends @Nullable Object> List<Map.Entry<T, T>> entries(Set<T> set) {
    return StoredValues.unwrap(set) instanceof JsSet<?>
        ? new LiveItems<T, Map.Entry<T, T>>(
            set, set, (item, position) -> new AbstractMap.SimpleImmutableEntry<T, T>(item, item))
        : JsSet.<T>entries(set);
  }
}
