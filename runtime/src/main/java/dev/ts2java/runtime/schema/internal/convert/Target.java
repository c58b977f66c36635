package dev.ts2java.runtime.schema.internal.convert;

import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Spelling;
import dev.ts2java.runtime.schema.internal.value.Values;
import org.jspecify.annotations.Nullable;

/** A Java type that stored values can be brought to. */
public interface Target {
  /** Returns the value as this type, or throws {@link Mismatch}. */
  @Nullable Object convert(@Nullable Object value, Conversion conversion);

  /** Returns an empty value, to stand in for one that does not fit and that nobody reads. */
  default @Nullable Object placeholder(Conversion conversion) {
    return convert(Values.UNDEFINED, conversion);
  }

  /** Returns a class whose own instances need no conversion, if there is one. */
  default @Nullable Class<?> ready() {
    return null;
  }

  /** Returns the type of an object's property, if it has one of that name. */
  default @Nullable Target property(String name) {
    return null;
  }

  /** Returns whether this is {@code Object}, which a union tries last. */
  default boolean isUntyped() {
    return false;
  }

  /** Returns the failure to throw for a bare value. */
  static Mismatch misfit(String expected, @Nullable Object bare) {
    String found;
    if (bare == null || !Values.isObject(bare)) {
      found = Values.isUndefined(bare) ? "nothing" : Spelling.of(bare);
    } else if (Values.isDate(bare)) {
      found = "a date";
    } else {
      found = Values.items(bare) == null ? "an object" : "an array";
    }
    return Mismatch.expected(expected, found);
  }
}
