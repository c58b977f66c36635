package dev.ts2java.runtime.js;

import dev.ts2java.runtime.Nullish;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.checkerframework.dataflow.qual.Pure;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * JavaScript's methods that look for an element, with the conventions of {@link JsArrays}. A
 * callback's second parameter is the index.
 */
public final class ArraySearch {
  /** The element that a callback has accepted, even if it then moved it. */
  private record Found<T extends @Nullable Object>(T item, int index) {}

  private ArraySearch() {}

  @Pure
  public static double indexOf(List<? extends @Nullable Object> list, @Nullable Object value) {
    return indexOf(list, value, 0);
  }

  @Pure
  public static double indexOf(
      List<? extends @Nullable Object> list, @Nullable Object value, double from) {
    for (int i = Indexes.relative(from, list.size()); i < list.size(); i++) {
      if (SparseList.visits(list, i) && Js.strictEquals(SparseList.storedAt(list, i), value)) {
        return i;
      }
    }
    return -1;
  }

  @Pure
  public static double lastIndexOf(List<? extends @Nullable Object> list, @Nullable Object value) {
    return lastIndexOf(list, value, -1);
  }

  @Pure
  public static double lastIndexOf(
      List<? extends @Nullable Object> list, @Nullable Object value, double from) {
    for (int i = Math.min(Indexes.fromEnd(from, list.size()), list.size() - 1); i >= 0; i--) {
      if (SparseList.visits(list, i) && Js.strictEquals(SparseList.storedAt(list, i), value)) {
        return i;
      }
    }
    return -1;
  }

  @Pure
  public static boolean includes(List<? extends @Nullable Object> list, @Nullable Object value) {
    return includes(list, value, 0);
  }

  @Pure
  public static boolean includes(
      List<? extends @Nullable Object> list, @Nullable Object value, double from) {
    Object key = SameValueZero.key(value);
    for (int i = Indexes.relative(from, list.size()); i < list.size(); i++) {
      if (key.equals(SameValueZero.key(SparseList.storedAt(list, i)))) {
        return true;
      }
    }
    return false;
  }

  public static <T extends @Nullable Object> boolean some(
      List<T> list, Predicate<? super T> callback) {
    return ArraySearch.<T>some(list, (T item, Double index) -> callback.test(item));
  }

  public static <T extends @Nullable Object> boolean some(
      List<T> list, BiPredicate<? super T, Double> callback) {
    return findIndex(list, callback) >= 0;
  }

  public static <T extends @Nullable Object> boolean every(
      List<T> list, Predicate<? super T> callback) {
    return ArraySearch.<T>every(list, (T item, Double index) -> callback.test(item));
  }

  public static <T extends @Nullable Object> boolean every(
      List<T> list, BiPredicate<? super T, Double> callback) {
    return findIndex(list, callback.negate()) < 0;
  }

  public static <T extends @Nullable Object> double findIndex(
      List<T> list, Predicate<? super T> callback) {
    return ArraySearch.<T>findIndex(list, (T item, Double index) -> callback.test(item));
  }

  public static <T extends @Nullable Object> double findIndex(
      List<T> list, BiPredicate<? super T, Double> callback) {
    int length = list.size();
    for (int i = 0; i < length; i++) {
      if (SparseList.visits(list, i) && callback.test(list.get(i), (double) i)) {
        return i;
      }
    }
    return -1;
  }

  public static <T extends @Nullable Object> double findLastIndex(
      List<T> list, Predicate<? super T> callback) {
    return ArraySearch.<T>findLastIndex(list, (T item, Double index) -> callback.test(item));
  }

  public static <T extends @Nullable Object> double findLastIndex(
      List<T> list, BiPredicate<? super T, Double> callback) {
    Found<T> found = ArraySearch.<T>last(list, callback);
    return found == null ? -1 : found.index();
  }

  public static <T extends @NonNull Object> Optional<T> find(
      List<T> list, Predicate<? super T> callback) {
    return ArraySearch.<T>find(list, (T item, Double index) -> callback.test(item));
  }

  public static <T extends @NonNull Object> Optional<T> find(
      List<T> list, BiPredicate<? super T, Double> callback) {
    return Optional.ofNullable(ArraySearch.<T>first(list, callback)).map(Found::item);
  }

  public static <T extends @NonNull Object> Nullish<T> findNullable(
      List<? extends @Nullable T> list, Predicate<? super @Nullable T> callback) {
    return ArraySearch.<T>findNullable(
        list, (@Nullable T item, Double index) -> callback.test(item));
  }

  public static <T extends @NonNull Object> Nullish<T> findNullable(
      List<? extends @Nullable T> list, BiPredicate<? super @Nullable T, Double> callback) {
    Found<@Nullable T> found = ArraySearch.<@Nullable T>first(list, callback);
    return found == null ? Nullish.<T>absent() : Nullish.<T>ofNullable(found.item());
  }

  public static <T extends @NonNull Object> Optional<T> findLast(
      List<T> list, Predicate<? super T> callback) {
    return ArraySearch.<T>findLast(list, (T item, Double index) -> callback.test(item));
  }

  public static <T extends @NonNull Object> Optional<T> findLast(
      List<T> list, BiPredicate<? super T, Double> callback) {
    return Optional.ofNullable(ArraySearch.<T>last(list, callback)).map(Found::item);
  }

  public static <T extends @NonNull Object> Nullish<T> findLastNullable(
      List<? extends @Nullable T> list, Predicate<? super @Nullable T> callback) {
    return ArraySearch.<T>findLastNullable(
        list, (@Nullable T item, Double index) -> callback.test(item));
  }

  public static <T extends @NonNull Object> Nullish<T> findLastNullable(
      List<? extends @Nullable T> list, BiPredicate<? super @Nullable T, Double> callback) {
    Found<@Nullable T> found = ArraySearch.<@Nullable T>last(list, callback);
    return found == null ? Nullish.<T>absent() : Nullish.<T>ofNullable(found.item());
  }

  private static <T extends @Nullable Object> @Nullable Found<T> first(
      List<? extends T> list, BiPredicate<? super T, Double> test) {
    return ArraySearch.<T>search(list, test, 0, 1);
  }

  private static <T extends @Nullable Object> @Nullable Found<T> last(
      List<? extends T> list, BiPredicate<? super T, Double> test) {
    return ArraySearch.<T>search(list, test, list.size() - 1, -1);
  }

  private static <T extends @Nullable Object> @Nullable Found<T> search(
      List<? extends T> list, BiPredicate<? super T, Double> test, int start, int step) {
    int length = list.size();
    for (int i = start; i >= 0 && i < length; i += step) {
      if (i < list.size()) {
        T item = list.get(i);
        if (test.test(item, (double) i)) {
          return new Found<T>(item, i);
        }
      }
    }
    return null;
  }
}
