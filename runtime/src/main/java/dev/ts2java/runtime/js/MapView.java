package dev.ts2java.runtime.js;

import dev.ts2java.runtime.js.internal.collections.MappedSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A map whose values are those of another, converted on the way in and out. */
class MapView<K extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object>
    extends ViewedEntries<K, A, B> implements Map<K, B>, View {
  private final Object viewed;

  MapView(Map<K, A> source, Function<A, B> read, Function<B, A> write) {
    this(source, source, read, write);
  }

  /** One whose source only lists the keys of the object that it shows. */
  MapView(Object viewed, Map<K, A> source, Function<A, B> read, Function<B, A> write) {
    super(source, read, write);
    this.viewed = viewed;
  }

  @Override
  public Object viewed() {
    return viewed;
  }

  @Override
  public int size() {
    return source.size();
  }

  @Override
  public boolean isEmpty() {
    return source.isEmpty();
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return values().stream().anyMatch(held -> Objects.equals(held, value));
  }

  @Override
  public @Nullable B get(@Nullable Object key) {
    return lookUp(key);
  }

  @Override
  public void putAll(Map<? extends K, ? extends B> entries) {
    entries.forEach((key, value) -> put(key, value));
  }

  @Override
  public @Nullable B remove(@Nullable Object key) {
    B old = old(key);
    JsMaps.delete(source, key);
    return old;
  }

  @Override
  public void clear() {
    source.clear();
  }

  @Override
  public Collection<B> values() {
    return new MappedSet<A, B>(source.values(), read).asCollection();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Map<?, ?> that && entrySet().equals(that.entrySet());
  }

  @Override
  public int hashCode() {
    return entrySet().hashCode();
  }

  @Override
  public String toString() {
    return new LinkedHashMap<K, B>(this).toString();
  }
}
