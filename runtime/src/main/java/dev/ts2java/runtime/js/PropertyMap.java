package dev.ts2java.runtime.js;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object of any class as a map of its properties. Reads and writes go to the object. */
final class PropertyMap extends PropertyEntries implements Map<String, @Nullable Object>, View {
  PropertyMap(Object owner, String place) {
    super(owner, place);
  }

  @Override
  public Object viewed() {
    return owner;
  }

  @Override
  public int size() {
    return Js.keys(owner).size();
  }

  @Override
  public boolean isEmpty() {
    return size() == 0;
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return values().stream().anyMatch(it -> Js.is(it, value));
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    return key instanceof String name && Js.has(owner, name) ? Js.get(owner, name) : null;
  }

  @Override
  public @Nullable Object remove(@Nullable Object key) {
    Object old = get(key);
    PropertyWrites.delete(owner, Js.key(key), place);
    return old;
  }

  @Override
  public void putAll(Map<? extends String, ? extends @Nullable Object> entries) {
    entries.forEach((key, value) -> put(key, value));
  }

  @Override
  public void clear() {
    Js.keys(owner).forEach(key -> PropertyWrites.delete(owner, key, place));
  }

  @Override
  public Collection<@Nullable Object> values() {
    List<@Nullable Object> values = new ArrayList<>();
    Js.keys(owner).forEach(key -> values.add(Js.get(owner, key)));
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Map<?, ?> that && entrySet().equals(that.entrySet());
  }

  @Override
  public int hashCode() {
    return entrySet().hashCode();
  }
}
