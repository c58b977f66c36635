package dev.ts2java.runtime.js;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.js.internal.collections.LiveEntries;
import dev.ts2java.runtime.js.internal.collections.LiveItems;
import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * JavaScript's methods that make, read and change arrays, on lists. Every new list is mutable.
 * {@link Each} and {@link ArraySearch} have the others.
 *
 * <p>A method that may find nothing returns an {@code Optional}. Its twin with the suffix {@code
 * Nullable} is for lists that may hold null.
 */
public final class JsArrays {
  private JsArrays() {}

  @SafeVarargs
  @SideEffectFree
  public static <T extends @Nullable Object> List<T> of(T... items) {
    List<T> list = new ArrayList<>(items.length);
    for (T item : items) {
      list.add(item);
    }
    return list;
  }

  /** {@code Array.from({ length }, (_, index) => item)}. */
  public static <T extends @Nullable Object> List<T> generate(
      double length, DoubleFunction<T> item) {
    if (length > Integer.MAX_VALUE) {
      throw new JsError.RangeError("Invalid array length");
    }
    List<T> list = new ArrayList<>();
    for (int i = 0; i < (int) length; i++) {
      list.add(item.apply(i));
    }
    return list;
  }

  /** {@code new Array(length).fill(value)}. */
  @SideEffectFree
  public static <T extends @Nullable Object> List<T> filled(double length, T value) {
    if (!Indexes.exists(length, Integer.MAX_VALUE)) {
      throw new JsError.RangeError("Invalid array length");
    }
    return new ArrayList<T>(Collections.<T>nCopies((int) length, value));
  }

  /** Returns the same list with a wider type, as TypeScript allows, unsoundly, for arrays. */
  @Pure
  public static <T extends @Nullable Object> List<T> covariant(List<? extends T> list) {
    return Unchecked.<List<T>>cast(list);
  }

  /** Returns a live {@link View} of a list, with its elements in another form. */
  @SideEffectFree
  public static <A extends @Nullable Object, B extends @Nullable Object> List<B> view(
      List<A> list, Function<A, B> read, Function<B, A> write) {
    return new ListView<A, B>(list, read, write);
  }

  /** Returns a live {@link View} that can lose and reorder elements, but takes none. */
  @SideEffectFree
  public static <A extends @Nullable Object, B extends @Nullable Object> List<B> view(
      List<A> list, Function<A, B> read) {
    return new ListView<A, B>(
        list,
        read,
        item -> {
          throw ListView.refusal(item, "array");
        });
  }

  /** {@code list[index]}, which throws a {@code NullPointerException} where there is no element. */
  @Pure
  public static <T extends @Nullable Object> T get(List<T> list, double index, String place) {
    if (SparseList.has(list, index)) {
      return list.get((int) index);
    }
    T stray = SparseList.<T>stray(list, index);
    if (stray == null) {
      throw Indexes.missing(index, list.size(), place);
    }
    return stray;
  }

  /**
   * {@code list[index] = value}, which leaves holes in a {@link SparseList} alone. Returns the
   * value.
   */
  public static <T extends @Nullable Object> T set(List<T> list, double index, T value) {
    if (Indexes.exists(index, list.size())) {
      SparseList.slotsOf(list).set((int) index, value);
    } else if (index == list.size()) {
      list.add(list.size(), value);
    } else if (list instanceof SparseList<?> sparse && Indexes.exists(index, Integer.MAX_VALUE)) {
      sparse.grow(index);
      list.add(list.size(), value);
    } else if (list instanceof SparseList<T> sparse) {
      sparse.putStray(index, value);
    } else {
      throw hole("index " + Js.string(index), list.size());
    }
    return value;
  }

  /**
   * {@code list.length = length}, which lengthens a {@link SparseList} alone. Returns the length.
   */
  public static <T extends @Nullable Object> double setLength(List<T> list, double length) {
    if (length != Js.uint32(length)) {
      throw new JsError.RangeError("Invalid array length");
    }
    if (length > list.size() && list instanceof SparseList<?> sparse) {
      sparse.grow(length);
    } else if (length > list.size()) {
      throw hole("length " + Js.string(length), list.size());
    }
    list.subList((int) length, list.size()).clear();
    return length;
  }

  private static JsError hole(String what, int length) {
    return new JsError.RangeError(
        "Cannot set "
            + what
            + " of an array of length "
            + length
            + ": this list has no holes, so make it with new Array(length), or use a Map");
  }

  public static <T extends @Nullable Object> List<T> fill(List<T> list, T value) {
    return fill(list, value, 0);
  }

  public static <T extends @Nullable Object> List<T> fill(List<T> list, T value, double start) {
    return fill(list, value, start, list.size());
  }

  public static <T extends @Nullable Object> List<T> fill(
      List<T> list, T value, double start, double end) {
    int to = Indexes.relative(end, list.size());
    for (int i = Indexes.relative(start, list.size()); i < to; i++) {
      list.set(i, value);
    }
    return list;
  }

  @SideEffectFree
  public static <T extends @Nullable Object> List<T> with(List<T> list, double index, T value) {
    int position = Indexes.fromEnd(index, list.size());
    if (!Indexes.exists(position, list.size())) {
      throw new JsError.RangeError("Invalid index : " + Js.string(index));
    }
    List<T> copy = copy(list);
    copy.set(position, value);
    return copy;
  }

  /** {@code list.push(...items)}. */
  public static <T extends @Nullable Object> double pushAll(List<T> list, List<? extends T> items) {
    if (list instanceof ListSubclass<T> own) {
      return own.append(items);
    }
    list.addAll(new ArrayList<T>(items));
    return list.size();
  }

  /** {@code list.unshift(...items)}. */
  public static <T extends @Nullable Object> double unshiftAll(
      List<T> list, List<? extends T> items) {
    list.addAll(0, new ArrayList<T>(items));
    return list.size();
  }

  public static <T extends @Nullable Object> double push(List<T> list, T value) {
    if (list instanceof ListSubclass<T> own) {
      return own.append(JsArrays.<T>of(value));
    }
    list.add(value);
    return list.size();
  }

  public static <T extends @Nullable Object> double unshift(List<T> list, T value) {
    list.add(0, value);
    return list.size();
  }

  /** {@code list[index]} in arithmetic, where undefined is NaN. */
  @Pure
  public static double number(List<Double> list, double index) {
    List<@Nullable Object> slots = SparseList.slotsOf(list);
    return Indexes.exists(index, slots.size()) && slots.get((int) index) instanceof Double found
        ? found
        : JsArrays.<Double>element(list, index).orElse(Double.NaN);
  }

  /** {@code list[index]}, where it may be undefined. */
  @SideEffectFree
  public static <T extends @NonNull Object> Optional<T> element(
      List<? extends T> list, double index) {
    return SparseList.has(list, index)
        ? Optional.<T>of(list.get((int) index))
        : Optional.<T>ofNullable(SparseList.<T>stray(list, index));
  }

  @SideEffectFree
  public static <T extends @NonNull Object> Nullish<T> elementNullable(
      List<? extends @Nullable T> list, double index) {
    return SparseList.has(list, index)
        ? Nullish.<T>ofNullable(list.get((int) index))
        : Nullish.<T>ofDefined(SparseList.<@Nullable T>stray(list, index));
  }

  @SideEffectFree
  public static <T extends @NonNull Object> Optional<T> at(List<? extends T> list, double index) {
    return JsArrays.<T>element(list, position(index, list.size()));
  }

  @SideEffectFree
  public static <T extends @NonNull Object> Nullish<T> atNullable(
      List<? extends @Nullable T> list, double index) {
    return JsArrays.<T>elementNullable(list, position(index, list.size()));
  }

  /**
   * Counts a negative index from the end. One before the start is as missing as one past the end.
   */
  private static int position(double index, int length) {
    int position = Indexes.fromEnd(index, length);
    return position < 0 ? length : position;
  }

  public static <T extends @NonNull Object> Optional<T> pop(List<? extends T> list) {
    return removed(list, list.size() - 1, JsArrays.<T>at(list, -1));
  }

  public static <T extends @NonNull Object> Nullish<T> popNullable(
      List<? extends @Nullable T> list) {
    return removed(list, list.size() - 1, JsArrays.<T>atNullable(list, -1));
  }

  public static <T extends @NonNull Object> Optional<T> shift(List<? extends T> list) {
    return removed(list, 0, JsArrays.<T>element(list, 0));
  }

  public static <T extends @NonNull Object> Nullish<T> shiftNullable(
      List<? extends @Nullable T> list) {
    return removed(list, 0, JsArrays.<T>elementNullable(list, 0));
  }

  private static <R extends @NonNull Object> R removed(
      List<? extends @Nullable Object> list, int index, R element) {
    if (!list.isEmpty()) {
      SparseList.slotsOf(list).remove(index);
    }
    return element;
  }

  @SideEffectFree
  public static <T extends @Nullable Object> List<T> slice(List<T> list) {
    return slice(list, 0);
  }

  @SideEffectFree
  public static <T extends @Nullable Object> List<T> slice(List<T> list, double start) {
    return slice(list, start, list.size());
  }

  @SideEffectFree
  public static <T extends @Nullable Object> List<T> slice(List<T> list, double start, double end) {
    int from = Indexes.relative(start, list.size());
    int to = Math.max(from, Indexes.relative(end, list.size()));
    return ListSubclass.<T>exactlyLike(list, to - from, SparseList.<T>copyOf(list, from, to));
  }

  /** A plain array, whatever the class of its source. */
  private static <T extends @Nullable Object> List<T> copy(List<T> list) {
    return SparseList.<T>copyOf(list, 0, list.size());
  }

  public static <T extends @Nullable Object> List<T> splice(List<T> list, double start) {
    return splice(list, start, list.size());
  }

  public static <T extends @Nullable Object> List<T> splice(
      List<T> list, double start, double count) {
    int from = Indexes.relative(start, list.size());
    int to = from + Indexes.clamped(count, list.size() - from);
    List<T> removed = SparseList.<T>copyOf(list, from, to);
    list.subList(from, to).clear();
    return ListSubclass.<T>exactlyLike(list, to - from, removed);
  }

  public static <T extends @Nullable Object> List<T> splice(
      List<T> list, double start, double count, List<? extends T> items) {
    // The items may be the list itself.
    List<T> inserted = new ArrayList<>(items);
    int from = Indexes.relative(start, list.size());
    List<T> removed = splice(list, start, count);
    list.addAll(from, inserted);
    return removed;
  }

  /** Splices a copy. */
  @SideEffectFree
  public static <T extends @Nullable Object> List<T> toSpliced(
      List<T> list, double start, double count, List<? extends T> items) {
    List<T> copy = copy(list);
    JsArrays.<T>splice(copy, start, count, items);
    return copy;
  }

  public static <T extends @Nullable Object> List<T> copyWithin(
      List<T> list, double target, double start) {
    return copyWithin(list, target, start, list.size());
  }

  public static <T extends @Nullable Object> List<T> copyWithin(
      List<T> list, double target, double start, double end) {
    List<T> items = slice(copy(list), start, end);
    int to = Indexes.relative(target, list.size());
    for (int i = 0; i < items.size() && to + i < list.size(); i++) {
      list.set(to + i, items.get(i));
    }
    return list;
  }

  /** Flattens stored values, of which any may be an array. */
  @SideEffectFree
  public static List<@Nullable Object> flat(List<? extends @Nullable Object> list, double depth) {
    List<@Nullable Object> all = new ArrayList<>();
    for (Object item : StoredValues.items(SparseList.<@Nullable Object>withoutHoles(list))) {
      Object bare = StoredValues.unwrap(item);
      if (depth >= 1 && bare != null && JsType.of(bare) == JsType.ARRAY) {
        all.addAll(
            flat(
                StoredValues.items(
                    bare instanceof List<?> inner
                        ? SparseList.<@Nullable Object>withoutHoles(inner)
                        : bare),
                depth - 1));
      } else {
        all.add(item);
      }
    }
    return ListSubclass.<@Nullable Object>like(list, 0, all);
  }

  /** Flattens one level. */
  @SideEffectFree
  public static <T extends @Nullable Object> List<T> flat(List<? extends List<? extends T>> lists) {
    List<T> all = new ArrayList<>();
    for (List<? extends T> list : lists) {
      all.addAll(SparseList.<T>withoutHoles(list));
    }
    return ListSubclass.<T>like(lists, 0, all);
  }

  @SafeVarargs
  @SideEffectFree
  public static <T extends @Nullable Object> List<T> concat(List<? extends T>... lists) {
    List<T> all = new ArrayList<>();
    for (List<? extends T> list : lists) {
      all.addAll(list);
    }
    return all;
  }

  public static <T extends @Nullable Object> List<T> reverse(List<T> list) {
    if (list instanceof ListView<?, T> view) {
      view.reverseSource();
    } else {
      Collections.reverse(SparseList.slotsOf(list));
    }
    return list;
  }

  /** Sorts by the elements' text, numbers too. */
  public static <T extends @Nullable Object> List<T> sort(List<T> list) {
    return JsArrays.<T>sort(list, (a, b) -> Js.string(a).compareTo(Js.string(b)));
  }

  public static <T extends @Nullable Object> List<T> sort(
      List<T> list, ToDoubleBiFunction<? super T, ? super T> order) {
    ArraySort.<T>sort(list, (a, b) -> (int) Math.signum(order.applyAsDouble(a, b)));
    return list;
  }

  /** Unlike {@code List.sort}, it accepts an order that contradicts itself. Returns the list. */
  public static <T extends @Nullable Object> List<T> sortWith(List<T> list, Comparator<T> order) {
    ArraySort.<T>sort(list, order);
    return list;
  }

  @SideEffectFree
  public static <T extends @Nullable Object> List<T> toReversed(List<T> list) {
    return reverse(copy(list));
  }

  @SideEffectFree
  public static <T extends @Nullable Object> List<T> toSorted(List<T> list) {
    return sort(copy(list));
  }

  public static <T extends @Nullable Object> List<T> toSorted(
      List<T> list, ToDoubleBiFunction<? super T, ? super T> order) {
    return JsArrays.<T>sort(copy(list), order);
  }

  @SideEffectFree
  public static String join(List<? extends @Nullable Object> list) {
    return join(list, ",");
  }

  @SideEffectFree
  public static String join(List<? extends @Nullable Object> list, String separator) {
    return Joining.join(list, separator);
  }

  /** Returns the elements as {@code for … of} sees them, while the list changes. */
  @SideEffectFree
  public static <T extends @Nullable Object> Iterable<T> live(List<T> list) {
    if (list instanceof LiveEntries<?, ?> || list instanceof LiveItems<?, ?>) {
      return list;
    }
    return () ->
        new Iterator<T>() {
          private int index;

          @Override
          public boolean hasNext() {
            return index < list.size();
          }

          @Override
          public T next() {
            if (!hasNext()) {
              throw new NoSuchElementException();
            }
            return list.get(index++);
          }
        };
  }

  @SideEffectFree
  public static List<Double> keys(List<? extends @Nullable Object> list) {
    List<Double> keys = new ArrayList<>();
    for (int i = 0; i < list.size(); i++) {
      keys.add((double) i);
    }
    return keys;
  }

  @SideEffectFree
  public static <T extends @Nullable Object> List<Map.Entry<Double, T>> entries(List<T> list) {
    List<Map.Entry<Double, T>> entries = new ArrayList<>();
    for (T item : list) {
      entries.add(new AbstractMap.SimpleImmutableEntry<Double, T>((double) entries.size(), item));
    }
    return entries;
  }
}
