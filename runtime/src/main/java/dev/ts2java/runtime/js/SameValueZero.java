package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Literals;
import org.jspecify.annotations.Nullable;

/** The equality of {@code Map}, {@code Set} and {@code includes}. */
final class SameValueZero {
  private record Identity(Object object) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Identity that && object == that.object;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(object);
    }
  }

  private SameValueZero() {}

  /** Returns an object that equals that of another stored value just if JavaScript's values do. */
  static Object key(@Nullable Object value) {
    if (value instanceof String || (value instanceof Double number && number != 0)) {
      return value;
    }
    Object bare = StoredValues.unwrap(value);
    if (bare == null) {
      return JsType.NULL;
    }
    return switch (JsType.of(bare)) {
      case NUMBER -> Literals.of(bare);
      case UNDEFINED, BOOLEAN, BIGINT, STRING -> bare;
      case FUNCTION -> StandIns.keyOf(bare);
      default -> new Identity(Copies.originalOf(bare));
    };
  }
}
