package dev.ts2java.runtime.js;

import java.util.Collections;
import java.util.List;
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

  private Iteration(List<T> item) {
    this.item = item;
  }

  @SideEffectFree
  public static <T extends @Nullable Object> Iteration<T> of(T item) {
    return new Iteration<T>(Collections.<T>singletonList(item));
  }

  @SideEffectFree
  public static <T extends @Nullable Object> Iteration<T> end() {
    return new Iteration<T>(Collections.<T>emptyList());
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
    return new Entries<String, @Nullable Object>()
        .put("value", done() ? Js.UNDEFINED : item.get(0))
        .put("done", done())
        .toObject();
  }
}
