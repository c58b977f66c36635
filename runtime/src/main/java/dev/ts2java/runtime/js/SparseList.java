package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * An array that may lack elements which its type promises, as {@code new Array(length)} does. The
 * runtime's methods take such a gap as undefined. Reading it as an element throws a {@code
 * NullPointerException}, so no null gets out.
 *
 * @param <T> the type of the elements
 */
public class SparseList<T extends @Nullable Object> extends AbstractList<T>
    implements RandomAccess {
  /** What stands in for an element. Callbacks skip a hole. */
  enum Gap {
    HOLE,
    UNDEFINED
  }

  final List<@Nullable Object> slots;

  /** The element that a gap is read as, where the type has one for undefined. */
  private final @Nullable T undefined;

  /**
   * What has been stored under numbers that are no index, such as -1. It is no part of the list.
   */
  private @Nullable Map<Double, T> strays;

  SparseList(List<@Nullable Object> slots, @Nullable T undefined) {
    this.slots = slots;
    this.undefined = undefined;
  }

  @SideEffectFree
  public SparseList() {
    this(0);
  }

  @SideEffectFree
  public SparseList(double length) {
    this(holes(length), null);
  }

  @SideEffectFree
  public SparseList(double length, T undefined) {
    this(holes(length), undefined);
  }

  private static List<@Nullable Object> holes(double length) {
    return JsArrays.<@Nullable Object>filled(length, Gap.HOLE);
  }

  /** An array literal in which null stands for an element that is undefined. */
  @SafeVarargs
  @SideEffectFree
  public static <T extends @NonNull Object> List<T> ofDefined(@Nullable T... items) {
    List<@Nullable Object> slots = new ArrayList<>(items.length);
    for (T item : items) {
      slots.add(item == null ? Gap.UNDEFINED : item);
    }
    return SparseList.<T>ofSlots(slots);
  }

  /**
   * An array literal with holes at some positions, which ascend. They are read as {@code
   * undefined}, unless that is null.
   */
  @SideEffectFree
  public static <T extends @Nullable Object> List<T> withHoles(
      List<T> items, @Nullable T undefined, double... positions) {
    List<@Nullable Object> slots = new ArrayList<@Nullable Object>(items);
    for (double position : positions) {
      slots.add((int) position, Gap.HOLE);
    }
    return new SparseList<T>(slots, undefined);
  }

  /** {@code delete list[index]}, for a list of this class. */
  public static void delete(List<? extends @Nullable Object> list, double index) {
    if (!(StoredValues.unwrap(list) instanceof SparseList<?> sparse)) {
      if (Indexes.exists(index, list.size())) {
        throw new JsError.TypeError("Cannot delete from this list: it has no holes, so use splice");
      }
    } else if (Indexes.exists(index, sparse.size())) {
      sparse.slots.set((int) index, Gap.HOLE);
    } else if (sparse.strays != null) {
      sparse.strays.remove(index);
    }
  }

  /** Returns the slots themselves where none is a gap. */
  static <T extends @Nullable Object> List<T> ofSlots(List<@Nullable Object> slots) {
    return slots.contains(Gap.UNDEFINED) || slots.contains(Gap.HOLE)
        ? new SparseList<T>(slots, null)
        : Unchecked.<List<T>>cast(slots);
  }

  /** Whether an index is inside a list, and no gap. */
  static boolean has(List<? extends @Nullable Object> list, double index) {
    return Indexes.exists(index, list.size())
        && !(list instanceof SparseList<?> sparse && sparse.isGap((int) index));
  }

  /** Whether a callback is called for an index. */
  static boolean visits(List<? extends @Nullable Object> list, int index) {
    return index < list.size()
        && !(list instanceof SparseList<?> sparse && sparse.slots.get(index) == Gap.HOLE);
  }

  /** Returns a list's elements and gaps, live, for what only moves them. */
  static List<@Nullable Object> slotsOf(List<? extends @Nullable Object> list) {
    return list instanceof SparseList<?> sparse
        ? sparse.slots
        : Unchecked.<List<@Nullable Object>>cast(list);
  }

  static @Nullable Object storedAt(List<? extends @Nullable Object> list, int index) {
    Object slot = slotsOf(list).get(index);
    return slot instanceof Gap ? Js.UNDEFINED : slot;
  }

  /** Returns what flattening takes of a list: itself, where it cannot have holes. */
  static <T extends @Nullable Object> List<? extends T> withoutHoles(List<? extends T> list) {
    if (!(list instanceof SparseList<? extends T> sparse)) {
      return list;
    }
    List<@Nullable Object> kept = new ArrayList<@Nullable Object>(sparse.slots);
    kept.removeIf(slot -> slot == Gap.HOLE);
    return new SparseList<T>(kept, sparse.undefined);
  }

  /** Returns a new list of a range, gaps included. */
  static <T extends @Nullable Object> List<T> copyOf(List<T> list, int from, int to) {
    return list instanceof SparseList<T> sparse
        ? new SparseList<T>(
            new ArrayList<@Nullable Object>(sparse.slots.subList(from, to)), sparse.undefined)
        : new ArrayList<T>(list.subList(from, to));
  }

  final boolean isGap(int index) {
    return slots.get(index) instanceof Gap;
  }

  final void putStray(double key, T value) {
    Map<Double, T> all = strays == null ? new HashMap<Double, T>() : strays;
    all.put(key, value);
    strays = all;
  }

  /** Returns what a list has under a number that is no index, or else null. */
  static <T extends @Nullable Object> @Nullable T stray(List<? extends T> list, double key) {
    if (list instanceof SparseList<? extends T> sparse && sparse.strays != null) {
      return sparse.strays.get(key);
    }
    return null;
  }

  /** Adds holes up to a length. */
  final void grow(double length) {
    slots.addAll(holes(length - slots.size()));
  }

  @Override
  public final int size() {
    return slots.size();
  }

  @Override
  public final T get(int index) {
    Object slot = slots.get(index);
    if (!(slot instanceof Gap)) {
      return Unchecked.<T>cast(slot);
    } else if (undefined == null) {
      throw new NullPointerException("The element at index " + index + " is undefined");
    }
    return undefined;
  }

  /** Returns the new element where it fills a gap. */
  @Override
  public final T set(int index, T element) {
    Object old = slots.set(index, element);
    return old instanceof Gap ? element : Unchecked.<T>cast(old);
  }

  @Override
  public final void add(int index, T element) {
    slots.add(index, element);
  }

  @Override
  public final T remove(int index) {
    T old = get(index);
    slots.remove(index);
    return old;
  }

  @Override
  protected final void removeRange(int from, int to) {
    slots.subList(from, to).clear();
  }
}
