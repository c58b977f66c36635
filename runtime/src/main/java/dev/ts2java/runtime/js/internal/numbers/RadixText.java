package dev.ts2java.runtime.js.internal.numbers;

/**
 * Prints a number in a radix other than ten, with just the digits that tell it from its neighbours.
 */
public final class RadixText {
  private static final double EXACT = 0x1p53;

  private RadixText() {}

  /** Prints a finite number that is not negative. */
  public static String of(double value, int radix) {
    double whole = Math.floor(value);
    double rest = value - whole;
    double slack = Math.max(Math.ulp(value) / 2, Double.MIN_VALUE);
    StringBuilder fraction = new StringBuilder();
    while (rest >= slack) {
      rest *= radix;
      slack *= radix;
      int digit = (int) rest;
      rest -= digit;
      fraction.append(Character.forDigit(digit, radix));
      if ((rest > 0.5 || (rest == 0.5 && digit % 2 == 1)) && rest + slack > 1) {
        whole += roundUp(fraction, radix);
        break;
      }
    }
    return integer(whole, radix) + (fraction.isEmpty() ? "" : "." + fraction);
  }

  /** Adds one in the last place, and returns what carries out of the first. */
  private static int roundUp(StringBuilder digits, int radix) {
    while (!digits.isEmpty()) {
      int last = digits.length() - 1;
      int raised = Character.digit(digits.charAt(last), radix) + 1;
      digits.setLength(last);
      if (raised < radix) {
        digits.append(Character.forDigit(raised, radix));
        return 0;
      }
    }
    return 1;
  }

  /** Digits beyond a double's precision are zeros, as in Node. */
  private static String integer(double whole, int radix) {
    StringBuilder reversed = new StringBuilder();
    double rest = whole;
    while (rest / radix >= EXACT) {
      rest /= radix;
      reversed.append('0');
    }
    do {
      double digit = rest % radix;
      reversed.append(Character.forDigit((int) digit, radix));
      rest = (rest - digit) / radix;
    } while (rest > 0);
    return reversed.reverse().toString();
  }
}
