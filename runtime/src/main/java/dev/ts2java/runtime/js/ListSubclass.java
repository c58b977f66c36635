package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/**
 * What a translated class extends in the place of {@code Array}. Adding at the end calls that
 * class's {@code push}, where it has one.
 *
 * @param <T> the type of the elements
 */
public abstract class ListSubclass<T extends @Nullable Object> extends SparseList<T>
    implements Subclass {
  private static final JsSymbol SPECIES = JsSymbol.wellKnown("Symbol.species");

  @SideEffectFree
  protected ListSubclass() {}

  /** {@code super(length)}. */
  @SideEffectFree
  protected ListSubclass(double length) {
    super(length);
  }

  /** {@code super(...items)}, which takes a lone number for a length. */
  @SideEffectFree
  protected ListSubclass(List<T> items) {
    super(
        items.size() == 1 && StoredValues.unwrap(items.get(0)) instanceof Number length
            ? JsArrays.<@Nullable Object>filled(length.doubleValue(), Gap.HOLE)
            : new ArrayList<@Nullable Object>(items),
        null);
  }

  /** JavaScript's {@code super}: the same elements, without the overrides. */
  @SideEffectFree
  public final List<T> inherited() {
    return new SparseList<T>(slots, null);
  }

  /** Returns what {@code push} gives. */
  final double append(Collection<? extends T> items) {
    List<@Nullable Object> all = new ArrayList<@Nullable Object>(items);
    Returned own = Subclass.callOverride(this, "push", all);
    if (own != null) {
      return Js.number(own.value());
    }
    slots.addAll(all);
    return size();
  }

  @Override
  public final boolean add(T item) {
    append(JsArrays.<T>of(item));
    return true;
  }

  @Override
  public final boolean addAll(Collection<? extends T> items) {
    append(items);
    return !items.isEmpty();
  }

  /**
   * Returns the result of a method such as {@code map} in the class of its source, whose
   * constructor JavaScript calls with a length.
   */
  static <R extends @Nullable Object> List<R> like(
      List<? extends @Nullable Object> source, int length, List<R> result) {
    if (source instanceof View && StoredValues.unwrap(source) instanceof ListSubclass<?> viewed) {
      return ListSubclass.<R>like(viewed, length, result);
    } else if (!(source instanceof ListSubclass<?>)) {
      return result;
    }
    Object species = Js.get(JsClass.of(source.getClass()), SPECIES.key());
    JsClass type = species instanceof JsClass named ? named : JsClass.ofValue(source);
    Class<?> made = type.type;
    Object empty = made == null ? null : ofLength(made, length);
    if (empty == null) {
      return result;
    }
    ListSubclass<R> list = Unchecked.<ListSubclass<R>>cast(empty);
    List<@Nullable Object> items = SparseList.slotsOf(result);
    list.grow(Math.max(list.size(), items.size()));
    for (int i = 0; i < items.size(); i++) {
      list.slots.set(i, items.get(i));
    }
    return list;
  }

  /** The same for a method that drops what the constructor has added beyond the result. */
  static <R extends @Nullable Object> List<R> exactlyLike(
      List<? extends @Nullable Object> source, int length, List<R> result) {
    List<R> list = ListSubclass.<R>like(source, length, result);
    if (list.size() > result.size()) {
      list.subList(result.size(), list.size()).clear();
    }
    return list;
  }

  /** Returns the result of {@code source.concat(…)} in the class of that source. */
  public static <R extends @Nullable Object> List<R> concatenated(
      List<? extends @Nullable Object> source, List<R> result) {
    return ListSubclass.<R>exactlyLike(source, 0, result);
  }

  /** Returns null where the constructor takes no number; the translator refuses such uses. */
  private static @Nullable Object ofLength(Class<?> type, double length) {
    Constructor<?> constructor =
        Stream.of(type.getDeclaredConstructors())
            .max(Comparator.comparingInt(Constructor::getParameterCount))
            .orElseThrow();
    Class<?>[] parameters = constructor.getParameterTypes();
    List<@Nullable Object> arguments = JsArrays.<@Nullable Object>of(length);
    if (parameters.length == 1 && constructor.isAnnotationPresent(Rest.class)) {
      // Whatever the type of the items, a rest passes the number on to the array's constructor.
      try {
        constructor.trySetAccessible();
        return constructor.newInstance(arguments);
      } catch (ReflectiveOperationException failure) {
        throw Calling.thrownBy(failure, type.getSimpleName());
      }
    }
    return parameters.length == 0
            || (parameters.length == 1
                && (parameters[0] == double.class || parameters[0].isAssignableFrom(Double.class)))
        ? Calling.construct(constructor, arguments, type.getSimpleName())
        : null;
  }
}
