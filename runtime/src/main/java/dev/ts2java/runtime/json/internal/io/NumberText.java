package dev.ts2java.runtime.json.internal.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Prints a double as JavaScript's {@code String(number)} does. */
public final class NumberText {
  /** Two decimals of this many digits never share a normal double. */
  private static final int DISTINCT_DIGITS = 15;

  private NumberText() {}

  public static String of(double number) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    if (number <= 0) {
      return number == 0 ? "0" : "-" + of(-number);
    }
    BigDecimal decimal = shortest(number).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    if (-7 < exponent && exponent < 21) {
      return decimal.toPlainString();
    }
    return decimal.scaleByPowerOfTen(-exponent).toPlainString()
        + (exponent < 0 ? "e" : "e+")
        + exponent;
  }

  /** Before JDK 19, {@link Double#toString} may give more digits than are needed. */
  private static BigDecimal shortest(double number) {
    boolean normal = number >= Double.MIN_NORMAL;
    BigDecimal printed = BigDecimal.valueOf(number);
    if (normal && printed.precision() <= DISTINCT_DIGITS) {
      return printed;
    }
    BigDecimal exact = new BigDecimal(number);
    for (int digits = normal ? DISTINCT_DIGITS : 1; ; digits++) {
      BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (Double.parseDouble(nearest.toString()) == number) {
        return nearest;
      }
      // At a power of two the gap above is twice as wide, so the farther decimal may still be in
      // it.
      BigDecimal above = exact.round(new MathContext(digits, RoundingMode.UP));
      if (Double.parseDouble(above.toString()) == number) {
        return above;
      }
    }
  }
}
