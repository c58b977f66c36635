package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.Decoder;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Output;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and writes the values of one type, throwing {@link Mismatch} at those that do not fit. */
interface Codec extends Decoder {
  void write(@Nullable Object value, Output out);

  /** Returns whether the type has null, and does not just leave the verdict on it to a schema. */
  default boolean holdsNull() {
    return admits(Kind.NULL);
  }

  /** Returns whether a property of this type may be left out. */
  default boolean admitsAbsence() {
    return false;
  }

  /** Returns the value of a property that was left out. */
  default @Nullable Object readAbsent() {
    throw Mismatch.expected(expected(), "nothing");
  }

  /** Returns whether a property with this value is left out. */
  default boolean isAbsent(@Nullable Object value) {
    return false;
  }

  /** Returns all values that fit apart from null, where they can be listed, and else null. */
  default @Nullable List<Object> literals() {
    return null;
  }

  /** Returns the named properties of an object type, among which a union looks for tags. */
  default Map<String, Codec> properties() {
    return Map.of();
  }

  /** Returns whether this is an object type that has no index signature. */
  default boolean namesAllProperties() {
    return false;
  }

  /** Returns whether this is {@code Object}, which a union tries last. */
  default boolean isUntyped() {
    return false;
  }

  /** Writes a property, unless it is absent. */
  default void writeProperty(String name, @Nullable Object value, Output out) {
    try {
      if (!isAbsent(value)) {
        out.name(name);
        write(value, out);
      }
    } catch (Mismatch failure) {
      throw failure.under(name);
    }
  }

  /** Writes an element, which is null if it is absent, as with {@code JSON.stringify}. */
  default void writeItem(int index, @Nullable Object value, Output out) {
    try {
      if (isAbsent(value)) {
        out.scalar(null);
      } else {
        write(value, out);
      }
    } catch (Mismatch failure) {
      throw failure.under(index);
    }
  }

  /** Returns the failure to throw where a Java value is null or of another class. */
  default Mismatch unwritable(@Nullable Object value) {
    return Mismatch.expected(
        expected(), value == null ? "null" : "an instance of " + value.getClass().getName());
  }
}
