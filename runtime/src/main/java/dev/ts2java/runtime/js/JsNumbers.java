package dev.ts2java.runtime.js;

import dev.ts2java.runtime.js.internal.numbers.NumberParsing;
import dev.ts2java.runtime.js.internal.numbers.RadixText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;

/** The parts of JavaScript's {@code Number} and {@code Math} that Java lacks or does otherwise. */
public final class JsNumbers {
  private static final int MAX_DIGITS = 100;

  private JsNumbers() {}

  @SideEffectFree
  public static String toFixed(double value) {
    return toFixed(value, 0);
  }

  @SideEffectFree
  public static String toFixed(double value, double digits) {
    int scale = (int) digits;
    if (scale < 0 || scale > MAX_DIGITS) {
      throw new JsError.RangeError("toFixed() digits argument must be between 0 and 100");
    }
    if (Double.isNaN(value) || Math.abs(value) >= 1e21) {
      return Js.string(value);
    }
    return minus(value)
        + new BigDecimal(Math.abs(value)).setScale(scale, RoundingMode.HALF_UP).toPlainString();
  }

  @SideEffectFree
  public static String toPrecision(double value) {
    return Js.string(value);
  }

  @SideEffectFree
  public static String toPrecision(double value, double precision) {
    if (!Double.isFinite(value)) {
      return Js.string(value);
    }
    int digits = (int) precision;
    if (digits < 1 || digits > MAX_DIGITS) {
      throw new JsError.RangeError("toPrecision() argument must be between 1 and 100");
    }
    BigDecimal rounded =
        new BigDecimal(Math.abs(value)).round(new MathContext(digits, RoundingMode.HALF_UP));
    int exponent = rounded.precision() - rounded.scale() - 1;
    BigDecimal padded = rounded.setScale(digits - 1 - exponent, RoundingMode.UNNECESSARY);
    if (exponent >= -6 && exponent < digits) {
      return minus(value) + padded.toPlainString();
    }
    return minus(value) + exponential(rounded, digits - 1);
  }

  @SideEffectFree
  public static String toExponential(double value) {
    if (!Double.isFinite(value)) {
      return Js.string(value);
    }
    BigDecimal shortest = new BigDecimal(Js.string(Math.abs(value))).stripTrailingZeros();
    return minus(value) + exponential(shortest, shortest.precision() - 1);
  }

  @SideEffectFree
  public static String toExponential(double value, double digits) {
    int decimals = (int) digits;
    if (!Double.isFinite(value)) {
      return Js.string(value);
    } else if (decimals < 0 || decimals > MAX_DIGITS) {
      throw new JsError.RangeError("toExponential() argument must be between 0 and 100");
    }
    return minus(value)
        + exponential(
            new BigDecimal(Math.abs(value))
                .round(new MathContext(decimals + 1, RoundingMode.HALF_UP)),
            decimals);
  }

  private static String exponential(BigDecimal rounded, int decimals) {
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded
            .scaleByPowerOfTen(-exponent)
            .setScale(decimals, RoundingMode.UNNECESSARY)
            .toPlainString()
        + (exponent < 0 ? "e" : "e+")
        + exponent;
  }

  @SideEffectFree
  public static String toString(double value) {
    return Js.string(value);
  }

  @SideEffectFree
  public static String toString(double value, double radix) {
    int base = radix(radix);
    return base == 10 || !Double.isFinite(value)
        ? Js.string(value)
        : minus(value) + RadixText.of(Math.abs(value), base);
  }

  @Pure
  public static double sign(double value) {
    return Math.signum(value);
  }

  /**
   * The sign of {@code a - b}. Unlike {@code Double.compare}, it is 0 for NaN and for two zeros.
   */
  @Pure
  public static int compare(double a, double b) {
    return a < b ? -1 : a > b ? 1 : 0;
  }

  @Pure
  public static boolean isInteger(double value) {
    return Double.isFinite(value) && value == Math.rint(value);
  }

  @Pure
  public static boolean isSafeInteger(double value) {
    return isInteger(value) && Math.abs(value) < 0x1p53;
  }

  @Pure
  public static double parseInt(String text) {
    return parseInt(text, 0);
  }

  @Pure
  public static double parseInt(String text, double radix) {
    return NumberParsing.leadingInteger(text, Js.int32(radix));
  }

  @Pure
  public static double parseFloat(String text) {
    return NumberParsing.leadingDecimal(text);
  }

  /** Rounds a half upwards, and keeps the sign of a zero. */
  @Pure
  public static double round(double value) {
    double floor = Math.floor(value);
    return Math.copySign(value - floor >= 0.5 ? floor + 1 : floor, value);
  }

  @Pure
  public static double trunc(double value) {
    return value < 0 ? Math.ceil(value) : Math.floor(value);
  }

  /** JavaScript leaves the last digit to the engine, and Node's sometimes differs from this. */
  @Pure
  public static double pow(double base, double exponent) {
    return StrictMath.pow(base, exponent);
  }

  /** Node has {@code StrictMath}'s algorithm, but is exact at 1. */
  @Pure
  public static double exp(double value) {
    return value == 1 ? Math.E : StrictMath.exp(value);
  }

  /** Exact for a power of two. */
  @Pure
  public static double log2(double value) {
    if (value < Double.MIN_NORMAL || !Double.isFinite(value)) {
      return StrictMath.log(value) / StrictMath.log(2);
    }
    int whole = Math.getExponent(value * Math.sqrt(0.5)) + 1;
    return whole + StrictMath.log(Math.scalb(value, -whole)) / StrictMath.log(2);
  }

  @Pure
  public static double asinh(double value) {
    double x = Math.abs(value);
    return Math.copySign(
        x > 0x1p28
            ? StrictMath.log(x) + StrictMath.log(2)
            : StrictMath.log1p(x + x * x / (1 + Math.sqrt(1 + x * x))),
        value);
  }

  @Pure
  public static double acosh(double value) {
    double above = value - 1;
    return value < 1
        ? Double.NaN
        : value > 0x1p28
            ? StrictMath.log(value) + StrictMath.log(2)
            : StrictMath.log1p(above + Math.sqrt(above * (above + 2)));
  }

  @Pure
  public static double atanh(double value) {
    double x = Math.abs(value);
    return Math.copySign(StrictMath.log1p(2 * x / (1 - x)) / 2, value);
  }

  /** Scales by the largest value, and carries each addition's rounding error into the next. */
  @Pure
  public static double hypot(List<Double> values) {
    double largest =
        values.stream().map(Math::abs).filter(it -> !it.isNaN()).reduce(0.0, Math::max);
    if (Double.isInfinite(largest)) {
      return largest;
    }
    double sum = 0;
    double lost = 0;
    for (double value : values) {
      double scaled = largest == 0 ? value : value / largest;
      double next = sum + (scaled * scaled - lost);
      lost = (next - sum) - (scaled * scaled - lost);
      sum = next;
    }
    return Math.sqrt(sum) * largest;
  }

  @Pure
  public static double max(double... values) {
    return Arrays.stream(values).reduce(Double.NEGATIVE_INFINITY, Math::max);
  }

  @Pure
  public static double max(List<Double> values) {
    return values.stream().reduce(Double.NEGATIVE_INFINITY, Math::max);
  }

  @Pure
  public static double min(double... values) {
    return Arrays.stream(values).reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  @Pure
  public static double min(List<Double> values) {
    return values.stream().reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  private static String minus(double value) {
    return value < 0 ? "-" : "";
  }

  static int radix(double radix) {
    int base = (int) radix;
    if (base < Character.MIN_RADIX || base > Character.MAX_RADIX) {
      throw new JsError.RangeError("toString() radix argument must be between 2 and 36");
    }
    return base;
  }
}
