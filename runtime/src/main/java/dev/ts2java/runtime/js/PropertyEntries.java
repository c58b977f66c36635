package dev.ts2java.runtime.js;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** The methods of {@link PropertyMap} that define its keys, apart as in {@link KeyedEntries}. */
abstract class PropertyEntries {
  final Object owner;
  final String place;

  PropertyEntries(Object owner, String place) {
    this.owner = owner;
    this.place = place;
  }

  @Pure
  public boolean containsKey(@Nullable Object key) {
    return key instanceof String name && Js.has(owner, name);
  }

  public @Nullable Object put(String key, @Nullable Object value) {
    Object old = containsKey(key) ? Js.get(owner, key) : null;
    Dynamic.set(owner, key, value, place);
    return old;
  }

  @SideEffectFree
  public Set<String> keySet() {
    return Collections.unmodifiableSet(new LinkedHashSet<>(Js.keys(owner)));
  }

  @SideEffectFree
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    return Collections.unmodifiableSet(new LinkedHashSet<>(Js.entries(owner)));
  }
}
