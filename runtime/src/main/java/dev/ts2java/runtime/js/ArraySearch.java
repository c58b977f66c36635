package dev.ts2java.runtime.js;

import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Finds the element that a callback accepts, even if the callback then moves it. */
final class ArraySearch {
  record Found<T extends @Nullable Object>(T item, int index) {}

  private ArraySearch() {}

  static <T extends @Nullable Object> @Nullable Found<T> first(
      List<? extends T> list, BiPredicate<? super T, Double> test) {
    return ArraySearch.<T>search(list, test, 0, 1);
  }

  static <T extends @Nullable Object> @Nullable Found<T> last(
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
