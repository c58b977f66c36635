package dev.ts2java.runtime.js;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Folds a list from either end. As in JavaScript, elements that a callback appends are not seen.
 */
enum Reduction {
  FORWARDS,
  BACKWARDS;

  <T extends @Nullable Object, A extends @Nullable Object> A reduce(
      List<T> list, Each.Reducer<A, T> callback, A start) {
    return this.<T, A>reduceFrom(0, list, callback, start);
  }

  <T extends @Nullable Object> T reduce(List<T> list, Each.Reducer<T, T> callback) {
    if (list.isEmpty()) {
      throw new JsError.TypeError("Reduce of empty array with no initial value");
    }
    return this.<T, T>reduceFrom(1, list, callback, list.get(index(0, list.size())));
  }

  private <T extends @Nullable Object, A extends @Nullable Object> A reduceFrom(
      int first, List<T> list, Each.Reducer<A, T> callback, A start) {
    A result = start;
    int length = list.size();
    for (int step = first; step < length; step++) {
      int index = index(step, length);
      if (SparseList.visits(list, index)) {
        result = callback.apply(result, list.get(index), (double) index);
      }
    }
    return result;
  }

  private int index(int step, int length) {
    return this == FORWARDS ? step : length - 1 - step;
  }
}
