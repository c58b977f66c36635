package dev.ts2java.runtime.schema.internal.convert;

import dev.ts2java.runtime.schema.internal.value.Values;
import org.jspecify.annotations.Nullable;

/** {@code Object}, which holds any value but null, undefined too. */
enum AnyTarget implements Target {
  INSTANCE;

  @Override
  public @Nullable Object convert(@Nullable Object value, Conversion conversion) {
    if (Values.bare(value) == null) {
      throw Target.misfit("a value", null);
    }
    return Values.released(value);
  }

  @Override
  public boolean isUntyped() {
    return true;
  }
}
