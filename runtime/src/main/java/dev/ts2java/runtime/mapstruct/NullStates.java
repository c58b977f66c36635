package dev.ts2java.runtime.mapstruct;

import dev.ts2java.runtime.Nullish;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Condition;

/**
 * MapStruct's methods for {@code Optional} and {@code Nullish}. Name this class in a mapper's
 * {@code uses}, or take {@link PatchConfig}, which does.
 */
public final class NullStates {
  private NullStates() {}

  /** Returns whether an optional property was sent. */
  @Condition
  public static boolean isSent(Optional<?> property) {
    return property.isPresent();
  }

  /** Returns whether a property was sent, as a value or as null. */
  @Condition
  public static boolean isSent(Nullish<?> property) {
    return !property.isAbsent();
  }

  /** Returns the value, or null if there is none. */
  public static <T extends @NonNull Object> @Nullable T fromOptional(Optional<T> property) {
    return property.orElse(null);
  }

  /** Returns the value, or null if there is none. */
  public static <T extends @NonNull Object> @Nullable T fromNullish(Nullish<T> property) {
    return property.orNull();
  }

  /** Converts as MapStruct would, whose own code for numbers does not expect null. */
  public static @Nullable Integer doubleToInteger(Nullish<Double> property) {
    Double value = property.orNull();
    return value == null ? null : Integer.valueOf(value.intValue());
  }

  /** The same, to a {@code Long}. */
  public static @Nullable Long doubleToLong(Nullish<Double> property) {
    Double value = property.orNull();
    return value == null ? null : Long.valueOf(value.longValue());
  }

  /** The same, to a {@code BigDecimal}. */
  public static @Nullable BigDecimal doubleToDecimal(Nullish<Double> property) {
    Double value = property.orNull();
    return value == null ? null : BigDecimal.valueOf(value);
  }

  /** The same, from a {@code Long}. */
  public static @Nullable Integer longToInteger(Nullish<Long> property) {
    Long value = property.orNull();
    return value == null ? null : Integer.valueOf(value.intValue());
  }

  /** Returns an optional property, which is absent for null. */
  public static <T extends @NonNull Object> Optional<T> toOptional(@Nullable T value) {
    return Optional.ofNullable(value);
  }

  /** Returns a property that is sent, as null for null. */
  public static <T extends @NonNull Object> Nullish<T> toNullish(@Nullable T value) {
    return Nullish.ofNullable(value);
  }
}
