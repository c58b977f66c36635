package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.util.List;
import java.util.Map;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/**
 * What a translated class extends in the place of {@code Map}. Java's methods call that class's
 * {@code get}, {@code set}, {@code has}, {@code delete} and {@code clear}, where it has them.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public abstract non-sealed class MapSubclass<K extends @Nullable Object, V extends @Nullable Object>
    extends JsMap<K, V> implements Subclass {
  private final JsMap<K, V> inherited;

  @SideEffectFree
  protected MapSubclass() {
    this(new JsMap<K, V>());
  }

  @SideEffectFree
  private MapSubclass(JsMap<K, V> inherited) {
    super(inherited.table);
    this.inherited = inherited;
  }

  /** JavaScript's {@code super}: the same entries, without the overrides. */
  @Pure
  public final Map<K, V> inherited() {
    return inherited;
  }

  /** Returns what {@code get} gives, or null for undefined. */
  final @Nullable Ref<V> find(@Nullable Object key) {
    Returned own = Subclass.callOverrideWith(this, "get", key);
    if (own == null) {
      return JsMaps.<V>find(inherited, key);
    }
    Object result = own.value();
    return Js.isUndefined(result) ? null : new Ref<V>(Unchecked.<V>cast(Js.bare(result)));
  }

  /** Returns what {@code delete} gives. */
  final boolean discard(@Nullable Object key) {
    Returned own = Subclass.callOverrideWith(this, "delete", key);
    return own == null ? JsMaps.delete(inherited, key) : Js.truthy(own.value());
  }

  @Override
  public final @Nullable V get(@Nullable Object key) {
    Ref<V> found = find(key);
    return found == null ? null : found.value;
  }

  @Override
  final boolean holds(@Nullable Object key) {
    Returned own = Subclass.callOverrideWith(this, "has", key);
    return own == null ? super.holds(key) : Js.truthy(own.value());
  }

  @Override
  final @Nullable V store(K key, V value) {
    V old = inherited.get(key);
    return Subclass.callOverride(this, "set", JsArrays.<@Nullable Object>of(key, value)) == null
        ? super.store(key, value)
        : old;
  }

  @Override
  public final @Nullable V remove(@Nullable Object key) {
    V old = inherited.get(key);
    return discard(key) ? old : null;
  }

  @Override
  public final void clear() {
    if (Subclass.callOverride(this, "clear", List.of()) == null) {
      inherited.clear();
    }
  }
}
