package dev.ts2java.frontend.types;

import dev.ts2java.frontend.types.Type.Intrinsic;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** How resolved literal types relate to the primitives that they belong to. */
public final class Primitives {
  private Primitives() {}

  /** The value of a literal or of an enum's member. */
  public static @Nullable Object valueOf(Type type) {
    if (type instanceof Type.Literal it) {
      return it.value();
    }
    return type instanceof Type.EnumLiteral it ? it.value() : null;
  }

  /** The primitive that a type is a part of; any other type is returned as it is. */
  public static Type widen(Type type) {
    Object value = valueOf(type);
    if (value instanceof String || type instanceof Type.Template) {
      return Intrinsic.STRING;
    } else if (value instanceof Double) {
      return Intrinsic.NUMBER;
    } else if (value instanceof Boolean) {
      return Type.BOOLEAN;
    } else if (value instanceof BigInteger) {
      return Intrinsic.BIGINT;
    }
    return type instanceof Type.UniqueSymbol ? Intrinsic.SYMBOL : type;
  }

  /** Whether its values are no objects; {@code null} and {@code undefined} count. */
  public static boolean isPrimitive(Type type) {
    if (type instanceof Intrinsic it) {
      return it != Intrinsic.ANY
          && it != Intrinsic.UNKNOWN
          && it != Intrinsic.NEVER
          && it != Intrinsic.OBJECT;
    }
    return isUnit(type) || type instanceof Type.Template;
  }

  /** Whether it has exactly one value. */
  public static boolean isUnit(Type type) {
    return valueOf(type) != null
        || type instanceof Type.UniqueSymbol
        || type == Intrinsic.NULL
        || type == Intrinsic.UNDEFINED;
  }

  /** A value as JavaScript turns it into a string. */
  public static String text(Object value) {
    if (!(value instanceof Double number) || !Double.isFinite(number)) {
      return value.toString();
    }
    if (number == number.intValue()) {
      return Integer.toString(number.intValue());
    }
    BigDecimal shortest = shortest(number);
    int exponent = shortest.precision() - shortest.scale() - 1;
    if (exponent > -7 && exponent < 21) {
      return shortest.toPlainString();
    }
    return shortest.movePointLeft(exponent).stripTrailingZeros().toPlainString()
        + (exponent < 0 ? "e" : "e+")
        + exponent;
  }

  /** Java 17 prints a digit too many for some doubles, so the digits are searched for. */
  private static BigDecimal shortest(double number) {
    BigDecimal exact = new BigDecimal(number);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (rounded.doubleValue() == number) {
        return rounded.stripTrailingZeros();
      }
    }
  }

  /** The finite number that a string converts to in JavaScript, if any. */
  static @Nullable Double number(String text) {
    String trimmed = text.strip();
    if (text.isEmpty()
        || !trimmed.matches(
            "|[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?|0[xX]\\p{XDigit}+|0[oO][0-7]+|0[bB][01]+")) {
      return null;
    }
    int base = trimmed.length() < 3 ? -1 : "xob".indexOf(Character.toLowerCase(trimmed.charAt(1)));
    double value =
        base >= 0
            ? new BigInteger(trimmed.substring(2), base == 0 ? 16 : base == 1 ? 8 : 2).doubleValue()
            : trimmed.isEmpty() ? 0 : Double.parseDouble(trimmed);
    return Double.isFinite(value) ? value : null;
  }

  /** The number that prints as exactly this string, if any. */
  static @Nullable Double canonicalNumber(String text) {
    if (text.length() == 1 && text.charAt(0) >= '0' && text.charAt(0) <= '9') {
      return (double) (text.charAt(0) - '0');
    }
    Double number =
        text.isEmpty() || !(Character.isDigit(text.charAt(0)) || text.charAt(0) == '-')
            ? null
            : number(text);
    return number != null && text(number).equals(text) ? number : null;
  }
}
