package dev.ts2java.runtime.js;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object of any class as a map of its properties. Reads and writes go to the object. */
final class PropertyMap extends AbstractMap<String, @Nullable Object> implements View {
  private final Object owner;
  private final String place;

  PropertyMap(Object owner, String place) {
    this.owner = owner;
    this.place = place;
  }

  @Override
  public Object viewed() {
    return owner;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return key instanceof String name && Js.has(owner, name);
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    return key instanceof String name && Js.has(owner, name) ? Js.get(owner, name) : null;
  }

  @Override
  public @Nullable Object put(String key, @Nullable Object value) {
    Object old = get(key);
    Dynamic.set(owner, key, value, place);
    return old;
  }

  @Override
  public @Nullable Object remove(@Nullable Object key) {
    Object old = get(key);
    PropertyWrites.delete(owner, Js.key(key), place);
    return old;
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    return Collections.unmodifiableSet(new LinkedHashSet<>(Js.entries(owner)));
  }
}
