package dev.ts2java.runtime;

import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.checkerframework.checker.nullness.qual.PolyNull;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * An immutable value that is absent, null or a {@code T}: TypeScript's {@code T | null |
 * undefined}.
 *
 * <p>In a PATCH request, absent means "leave it", null means "clear it" and a value means "set it":
 *
 * <pre>{@code
 * patch.phone().ifSent(account::setPhone);
 * String phone = patch.phone().applyTo(user.phone());
 * }</pre>
 *
 * @param <T> the type of the value
 */
public final class Nullish<T extends @NonNull Object> {
  private final boolean absent;
  private final @Nullable T value;

  private Nullish(boolean absent, @Nullable T value) {
    this.absent = absent;
    this.value = value;
  }

  /** Returns the absent state: {@code undefined}, or a property that was left out. */
  @SideEffectFree
  public static <T extends @NonNull Object> Nullish<T> absent() {
    return new Nullish<T>(true, null);
  }

  /** Returns the null state. */
  @SideEffectFree
  public static <T extends @NonNull Object> Nullish<T> ofNull() {
    return new Nullish<T>(false, null);
  }

  /**
   * Returns the state that holds {@code value}.
   *
   * @throws NullPointerException if {@code value} is null
   */
  @SideEffectFree
  public static <T extends @NonNull Object> Nullish<T> of(T value) {
    return new Nullish<T>(
        false, Objects.requireNonNull(value, "Nullish.of(null): use ofNullable or ofNull"));
  }

  /** Returns the state that holds {@code value}, or the null state if it is null. */
  @SideEffectFree
  public static <T extends @NonNull Object> Nullish<T> ofNullable(@Nullable T value) {
    return new Nullish<T>(false, value);
  }

  /** Returns the state that holds the optional's value, or the absent state if it is empty. */
  @SideEffectFree
  public static <T extends @NonNull Object> Nullish<T> ofOptional(Optional<? extends T> optional) {
    return optional.isPresent() ? Nullish.<T>of(optional.get()) : Nullish.<T>absent();
  }

  /** Returns whether this is absent. */
  @Pure
  public boolean isAbsent() {
    return absent;
  }

  /** Returns whether this is null, which absent is not. */
  @Pure
  public boolean isNull() {
    return !absent && value == null;
  }

  /** Returns whether this is neither absent nor null. */
  @Pure
  public boolean hasValue() {
    return value != null;
  }

  /** Returns the value, or an empty optional if this is absent or null. */
  @SideEffectFree
  public Optional<T> toOptional() {
    return Optional.ofNullable(value);
  }

  /**
   * Returns the value.
   *
   * @throws NoSuchElementException if this is absent or null
   */
  @Pure
  public T orElseThrow() {
    if (value == null) {
      throw new NoSuchElementException(absent ? "The value is absent" : "The value is null");
    }
    return value;
  }

  /** Returns the value, or throws what {@code failure} gives if this is absent or null. */
  public <X extends Throwable> T orElseThrow(Supplier<? extends X> failure) throws X {
    if (value == null) {
      throw failure.get();
    }
    return value;
  }

  /** Returns the value, or {@code other} if this is absent or null: TypeScript's {@code ??}. */
  @Pure
  public @PolyNull T orElse(@PolyNull T other) {
    return value != null ? value : other;
  }

  /** Returns the value, or what {@code other} gives if this is absent or null. */
  public T orElseGet(Supplier<? extends T> other) {
    return value != null ? value : other.get();
  }

  /** Returns the value, or null if this is absent or null. */
  @Pure
  public @Nullable T orNull() {
    return value;
  }

  /** Applies {@code mapper} to the value. Absent stays absent, and null stays null. */
  public <U extends @NonNull Object> Nullish<U> map(Function<? super T, ? extends U> mapper) {
    return value != null ? Nullish.<U>of(mapper.apply(value)) : new Nullish<U>(absent, null);
  }

  /** Returns what a patch makes of {@code current}: itself if absent, else null or the value. */
  @Pure
  public @Nullable T applyTo(@Nullable T current) {
    return absent ? current : value;
  }

  /** Calls {@code action} with null or the value, and does nothing if this is absent. */
  public void ifSent(Consumer<? super @Nullable T> action) {
    if (!absent) {
      action.accept(value);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Nullish<?> that
        && absent == that.absent
        && Objects.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return absent ? -1 : Objects.hashCode(value);
  }

  /** Returns {@code Nullish.absent}, {@code Nullish.null} or {@code Nullish[value]}. */
  @Override
  public String toString() {
    if (value != null) {
      return "Nullish[" + value + "]";
    }
    return absent ? "Nullish.absent" : "Nullish.null";
  }

  /** Returns the state that holds {@code value}, or the absent state if it is null. */
  @SideEffectFree
  public static <T extends @NonNull Object> Nullish<T> ofDefined(@Nullable T value) {
    return new Nullish<T>(value == null, value);
  }
}
