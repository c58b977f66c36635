package dev.ts2java.runtime.js;

import java.util.List;
import java.util.Set;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/**
 * What a translated class extends in the place of {@code Set}. Java's methods call that class's
 * {@code add}, {@code has}, {@code delete} and {@code clear}, where it has them.
 *
 * @param <T> the type of the elements
 */
public abstract non-sealed class SetSubclass<T extends @Nullable Object> extends JsSet<T>
    implements Subclass {
  private final JsSet<T> inherited;

  @SideEffectFree
  protected SetSubclass() {
    this(new JsSet<T>());
  }

  @SideEffectFree
  private SetSubclass(JsSet<T> inherited) {
    super(inherited.table);
    this.inherited = inherited;
  }

  /** JavaScript's {@code super}: the same elements, without the overrides. */
  @Pure
  public final Set<T> inherited() {
    return inherited;
  }

  @Override
  public final boolean contains(@Nullable Object item) {
    Returned own = Subclass.callOverrideWith(this, "has", item);
    return own == null ? inherited.contains(item) : Js.truthy(own.value());
  }

  @Override
  public final boolean add(T item) {
    int before = size();
    return Subclass.callOverrideWith(this, "add", item) == null
        ? inherited.add(item)
        : size() != before;
  }

  @Override
  public final boolean remove(@Nullable Object item) {
    Returned own = Subclass.callOverrideWith(this, "delete", item);
    return own == null ? inherited.remove(item) : Js.truthy(own.value());
  }

  @Override
  public final void clear() {
    if (Subclass.callOverride(this, "clear", List.of()) == null) {
      inherited.clear();
    }
  }
}
