package dev.ts2java.runtime.schema.internal.value;

import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.checkerframework.checker.nullness.qual.KeyFor;
import org.jspecify.annotations.Nullable;

/** A parsed object, as a slot for each declared property. It becomes a record with no look-up. */
public final class Fields extends AbstractMap<String, @Nullable Object> {
  /** What stands in the slot of a property that is left out. */
  public static final Object ABSENT = new Object();

  private final Names names;
  private final @Nullable Object[] slots;
  private final Map<String, @Nullable Object> others;

  public Fields(Names names, @Nullable Object[] slots, Map<String, @Nullable Object> others) {
    this.names = names;
    this.slots = slots;
    this.others = others;
  }

  public Names names() {
    return names;
  }

  public @Nullable Object slot(int position) {
    return slots[position];
  }

  /** Returns the undeclared properties that were kept. */
  public Map<String, @Nullable Object> others() {
    return others;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    if (!(key instanceof String name)) {
      return false;
    }
    int position = names.positionOf(name);
    return position < 0 ? others.containsKey(name) : slots[position] != ABSENT;
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    if (!(key instanceof String name)) {
      return null;
    }
    int position = names.positionOf(name);
    return position < 0 ? others.get(name) : slots[position] == ABSENT ? null : slots[position];
  }

  @Override
  public Set<Map.Entry<@KeyFor("this") String, @Nullable Object>> entrySet() {
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    for (int position = 0; position < slots.length; position++) {
      if (slots[position] != ABSENT) {
        all.put(names.all().get(position), slots[position]);
      }
    }
    all.putAll(others);
    return all.entrySet();
  }
}
