package dev.ts2java.runtime.js;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/**
 * What an iterator's {@code next()} gives: an item, or the end.
 *
 * @param <T> the type of the item
 */
public final class Iteration<T extends @Nullable Object> implements View {
  private final List<T> item;

  private final @Nullable Object value;

  private Iteration(List<T> item, @Nullable Object value) {
    this.value = value;
    this.item = item;
  }

  @SideEffectFree
  public static <T extends @Nullable Object> Iteration<T> of(T item) {
    return new Iteration<T>(Collections.<T>singletonList(item), item);
  }

  @SideEffectFree
  public static <T extends @Nullable Object> Iteration<T> end() {
    return Iteration.<T>returning(Js.UNDEFINED);
  }

  @SideEffectFree
  static <T extends @Nullable Object> Iteration<T> returning(@Nullable Object result) {
    return new Iteration<T>(Collections.<T>emptyList(), result);
  }

  /** Returns the same step, with its item in another Java type. */
  public <U extends @Nullable Object> Iteration<U> map(Function<T, U> read) {
    return item.isEmpty()
        ? Iteration.<U>returning(value)
        : Iteration.<U>of(read.apply(item.get(0)));
  }

  /** Returns the item, or at the end what the generator has returned. */
  @Pure
  public @Nullable Object value() {
    return value;
  }

  @Pure
  public boolean done() {
    return item.isEmpty();
  }

  /** Returns a list of the item, which is empty at the end. */
  @Pure
  public List<T> item() {
    return item;
  }

  /** Returns the object that JavaScript would have. */
  @Override
  public Object viewed() {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put("value", value);
    object.put("done", done());
    return object;
  }
}
