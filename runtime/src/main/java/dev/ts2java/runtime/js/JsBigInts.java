package dev.ts2java.runtime.js;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** The parts of JavaScript's {@code bigint} that {@code BigInteger} lacks or does otherwise. */
public final class JsBigInts {
  private static final Pattern DIGITS =
      Pattern.compile("[+-]?[0-9]+|0[xX]\\p{XDigit}+|0[oO][0-7]+|0[bB][01]+");

  private JsBigInts() {}

  @SideEffectFree
  public static BigInteger of(double number) {
    if (!JsNumbers.isInteger(number)) {
      throw new JsError.RangeError(
          "The number "
              + Js.string(number)
              + " cannot be converted to a BigInt because it is not an integer");
    }
    return Math.abs(number) < 0x1p63
        ? BigInteger.valueOf((long) number)
        : new BigDecimal(number).toBigInteger();
  }

  /** {@code BigInt(value)}. */
  @SideEffectFree
  public static BigInteger of(@Nullable Object value) {
    Object bare = StoredValues.unwrap(value);
    if (bare instanceof BigInteger same) {
      return same;
    } else if (Js.isNothing(bare)) {
      throw new JsError.TypeError("Cannot convert " + Js.string(bare) + " to a BigInt");
    } else if (!(bare instanceof String)) {
      return of(Js.number(bare));
    }
    String text = JsStrings.trim(Js.string(bare));
    if (!text.isEmpty() && !DIGITS.matcher(text).matches()) {
      throw new JsError.SyntaxError("Cannot convert " + bare + " to a BigInt");
    }
    int radix =
        switch (JsStrings.charAt(text, 1)) {
          case "x", "X" -> 16;
          case "o", "O" -> 8;
          case "b", "B" -> 2;
          default -> 10;
        };
    return text.isEmpty()
        ? BigInteger.ZERO
        : new BigInteger(text.substring(radix == 10 ? 0 : 2), radix);
  }

  /** Returns the right side of a division, or throws a RangeError. */
  @Pure
  public static BigInteger divisor(BigInteger value) {
    if (value.signum() == 0) {
      throw new JsError.RangeError("Division by zero");
    }
    return value;
  }

  /** Returns the right side of {@code **}, or throws a RangeError. */
  @Pure
  public static int exponent(BigInteger value) {
    if (value.signum() < 0 || value.bitLength() >= Integer.SIZE) {
      throw new JsError.RangeError(
          value.signum() < 0 ? "Exponent must be positive" : "Maximum BigInt size exceeded");
    }
    return value.intValue();
  }

  /**
   * Returns what compares with 0 as the bigint does with the number; NaN where they have no order.
   */
  @Pure
  public static double compare(BigInteger value, double number) {
    return Double.isFinite(number)
        ? new BigDecimal(value).compareTo(new BigDecimal(number))
        : -number;
  }

  @Pure
  public static double compare(double number, BigInteger value) {
    return -compare(value, number);
  }

  @SideEffectFree
  public static String toString(BigInteger value, double radix) {
    return value.toString(JsNumbers.radix(radix));
  }

  @SideEffectFree
  public static BigInteger asUintN(double bits, BigInteger value) {
    if (bits <= -1) {
      throw new JsError.RangeError("Invalid value: not (convertible to) a safe integer");
    }
    return value.mod(BigInteger.ONE.shiftLeft((int) bits));
  }

  @SideEffectFree
  public static BigInteger asIntN(double bits, BigInteger value) {
    BigInteger low = asUintN(bits, value);
    return bits >= 1 && low.testBit((int) bits - 1)
        ? low.subtract(BigInteger.ONE.shiftLeft((int) bits))
        : low;
  }
}
