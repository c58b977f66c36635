package dev.ts2java.runtime.js;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stable sort that puts undefined last, and accepts an order that contradicts itself. */
final class ArraySort {
  /** The JDK sorts fewer elements than this by insertion, which never rejects an order. */
  private static final int SHORT = 32;

  private ArraySort() {}

  static <T extends @Nullable Object> void sort(List<T> list, Comparator<T> order) {
    if (list instanceof ListView<?, T> view) {
      view.sortSource(order);
      return;
    }
    List<T> defined = new ArrayList<>();
    List<T> undefined = new ArrayList<>();
    for (T item : list) {
      (Js.isUndefined(item) ? undefined : defined).add(item);
    }
    List<T> sorted = sorted(defined, order);
    sorted.addAll(undefined);
    for (int i = 0; i < sorted.size(); i++) {
      JsArrays.set(list, i, sorted.get(i));
    }
  }

  private static <T extends @Nullable Object> List<T> sorted(List<T> items, Comparator<T> order) {
    List<T> result = new ArrayList<>(items.size());
    if (items.size() < SHORT) {
      result.addAll(items);
      result.sort(order);
      return result;
    }
    List<T> left = sorted(items.subList(0, items.size() / 2), order);
    List<T> right = sorted(items.subList(items.size() / 2, items.size()), order);
    int l = 0;
    int r = 0;
    while (l < left.size() && r < right.size()) {
      result.add(order.compare(right.get(r), left.get(l)) < 0 ? right.get(r++) : left.get(l++));
    }
    result.addAll(left.subList(l, left.size()));
    result.addAll(right.subList(r, right.size()));
    return result;
  }
}
