package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.io.NumberText;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.Reflection;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.checkerframework.checker.nullness.qual.EnsuresNonNullIf;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** JavaScript's operators and conversions, on stored values. */
public final class Js {
  /** The stored form of {@code undefined}. */
  public static final Optional<Object> UNDEFINED = Optional.empty();

  private static final double TWO_TO_32 = 0x1p32;

  private Js() {}

  @Pure
  public static boolean truthy(double value) {
    return value != 0 && !Double.isNaN(value);
  }

  @Pure
  @EnsuresNonNullIf(expression = "#1", result = true)
  public static boolean truthy(@Nullable String value) {
    return value != null && !value.isEmpty();
  }

  @Pure
  @EnsuresNonNullIf(expression = "#1", result = true)
  public static boolean truthy(@Nullable Object value) {
    if (value == null) {
      return false;
    }
    Object bare = StoredValues.unwrap(value);
    if (bare instanceof Boolean truth) {
      return truth;
    }
    if (bare instanceof Number number) {
      return truthy(number.doubleValue());
    }
    if (bare instanceof String text) {
      return !text.isEmpty();
    }
    return !isNothing(bare);
  }

  /** {@code value === null}. */
  @Pure
  @EnsuresNonNullIf(expression = "#1", result = false)
  public static boolean isNull(@Nullable Object value) {
    return value == null || StoredValues.unwrap(value) == null;
  }

  /** {@code value === undefined}. */
  @Pure
  public static boolean isUndefined(@Nullable Object value) {
    return StoredValues.unwrap(value) instanceof Optional<?>;
  }

  /** {@code value == null}. */
  @Pure
  @EnsuresNonNullIf(expression = "#1", result = false)
  public static boolean isNothing(@Nullable Object value) {
    return isNull(value) || isUndefined(value);
  }

  /** {@code String(value)}. */
  @SideEffectFree
  public static String string(double value) {
    int whole = (int) value;
    return whole == value ? Integer.toString(whole) : NumberText.of(value);
  }

  /** {@code String(value)}, which calls a class's own {@code toString}, taken to change nothing. */
  @SideEffectFree
  public static String string(@Nullable Object value) {
    Object bare = StoredValues.unwrap(value);
    if (bare == null) {
      return "null";
    }
    return switch (JsType.of(bare)) {
      case UNDEFINED -> "undefined";
      case NUMBER -> string(((Number) bare).doubleValue());
      case NULL, BOOLEAN, BIGINT, STRING -> bare.toString();
      case ERROR -> JsError.of((Throwable) bare).toString();
      case ARRAY, BYTES -> Joining.join(bare, ",");
      case FUNCTION -> "function () { [native code] }";
      case SET -> "[object Set]";
      case MAP -> "[object Map]";
      case PROMISE -> "[object Promise]";
      case DATE -> JsDates.toText((Instant) bare);
      case PLAIN_OBJECT, INSTANCE -> hasOwnToString(bare) ? bare.toString() : "[object Object]";
    };
  }

  /** {@code Number(value)}. */
  @Pure
  public static double number(@Nullable Object value) {
    Object bare = StoredValues.unwrap(value);
    if (bare == null) {
      return 0;
    }
    if (bare instanceof Number number) {
      return number.doubleValue();
    }
    if (bare instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    if (bare instanceof Instant date) {
      return (double) date.toEpochMilli();
    }
    return NumberParsing.whole(string(bare));
  }

  @Pure
  public static String typeOf(@Nullable Object value) {
    return switch (JsType.of(StoredValues.unwrap(value))) {
      case UNDEFINED -> "undefined";
      case BOOLEAN -> "boolean";
      case NUMBER -> "number";
      case BIGINT -> "bigint";
      case STRING -> "string";
      case FUNCTION -> "function";
      default -> "object";
    };
  }

  /** {@code a === b}. */
  @Pure
  public static boolean strictEquals(@Nullable Object a, @Nullable Object b) {
    Object key = SameValueZero.key(a);
    return key.equals(SameValueZero.key(b)) && !(key instanceof Double number && number.isNaN());
  }

  /** {@code value | 0}. */
  @Pure
  public static int int32(double value) {
    return (int) (long) (Math.abs(value) < TWO_TO_32 ? value : value % TWO_TO_32);
  }

  /** {@code value >>> 0}. */
  @Pure
  public static double uint32(double value) {
    return (double) Integer.toUnsignedLong(int32(value));
  }

  /** {@code Object.keys(value)}. */
  @SideEffectFree
  public static List<String> keys(Object value) {
    Object bare = StoredValues.unwrap(value);
    if (bare == null || isUndefined(bare)) {
      throw new JsError.TypeError("Cannot convert undefined or null to object");
    }
    int length =
        switch (JsType.of(bare)) {
          case STRING -> bare.toString().length();
          case ARRAY, BYTES -> StoredValues.items(bare).size();
          default -> 0;
        };
    List<String> keys = new ArrayList<>();
    for (int index = 0; index < length; index++) {
      keys.add(Integer.toString(index));
    }
    for (OwnProperties.Property property : OwnProperties.of(bare)) {
      keys.add(property.key());
    }
    return keys;
  }

  /**
   * Throws. It stands where TypeScript's types say that nothing arrives.
   *
   * @param arrived what arrived all the same, if it is known, for the message
   */
  @SafeVarargs
  public static <T extends @Nullable Object> T unreachable(String place, T... arrived) {
    StringBuilder message =
        new StringBuilder(place + ": reached code that its types say is unreachable");
    for (T value : arrived) {
      message.append(", with ").append(Inspector.inspect(value));
    }
    throw new IllegalStateException(message.toString());
  }

  /**
   * Returns whether the author wrote a {@code toString}, which those of Java's data types are not.
   */
  static boolean hasOwnToString(Object bare) {
    return !(bare instanceof Map<?, ?> || bare instanceof Record || Models.isModel(bare.getClass()))
        && Reflection.method(bare.getClass(), "toString").getDeclaringClass() != Object.class;
  }
}
