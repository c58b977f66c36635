package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.schema.internal.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * An object with any keys that fit.
 *
 * @param isTotal whether it needs every key, where the library lets keys be listed
 * @param rest is for the properties whose keys do not fit
 */
public record RecordNode(Node keys, Node entries, boolean isTotal, Rest rest)
    implements Rest.Owner {
  @Override
  public Node withRest(Rest other) {
    return new RecordNode(keys, entries, isTotal, other);
  }

  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    if (value == null || !run.dialect().isRecord(value)) {
      return run.wrongType(this, value);
    }
    return run.dialect().record(this, Values.properties(value), run);
  }

  @Override
  public String kind() {
    return "record";
  }

  @Override
  public boolean transforms() {
    return keys.transforms() || entries.transforms();
  }
}
