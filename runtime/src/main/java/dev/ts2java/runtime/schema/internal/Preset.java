package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.js.Js;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A default or a fallback.
 *
 * @param isConstant whether it always has the same content
 */
public record Preset(Supplier<? extends @Nullable Object> supplier, boolean isConstant) {
  public static Preset of(@Nullable Object value) {
    return value instanceof Preset preset ? preset : new Preset(() -> value, true);
  }

  /** Returns null for undefined, which valibot takes for no default. */
  public static @Nullable Preset unlessUndefined(@Nullable Object value) {
    return Js.isUndefined(value) ? null : of(value);
  }

  public @Nullable Object get() {
    return supplier.get();
  }
}
