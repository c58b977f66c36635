package dev.ts2java.runtime.schema.internal.value;

import dev.ts2java.runtime.json.internal.model.Unchecked;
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

  /** Returns a copy, in which a name can be looked up. */
  Map<String, @Nullable Object> toMap() {
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    for (int position = 0; position < slots.length; position++) {
      if (slots[position] != ABSENT) {
        all.put(names.all().get(position), slots[position]);
      }
    }
    all.putAll(others);
    return all;
  }

  @Override
  public Set<Map.Entry<@KeyFor("this") String, @Nullable Object>> entrySet() {
    return Unchecked.<Set<Map.Entry<@KeyFor("this") String, @Nullable Object>>>cast(
        toMap().entrySet());
  }
}
