package dev.ts2java.runtime.js.internal.numbers;

import dev.ts2java.runtime.js.internal.text.Spaces;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers from text. */
public final class NumberParsing {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?:Infinity|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)");
  private static final Pattern PREFIXED =
      Pattern.compile("0(?:[xX][0-9a-fA-F]+|[oO][0-7]+|[bB][01]+)");

  private NumberParsing() {}

  /** {@code Number(text)}. */
  public static double whole(String text) {
    String trimmed = Spaces.trimEnd(Spaces.trimStart(text));
    if (trimmed.isEmpty()) {
      return 0;
    }
    if (PREFIXED.matcher(trimmed).matches()) {
      int radix =
          switch (trimmed.charAt(1)) {
            case 'x', 'X' -> 16;
            case 'o', 'O' -> 8;
            default -> 2;
          };
      return new BigInteger(trimmed.substring(2), radix).doubleValue();
    }
    return DECIMAL.matcher(trimmed).matches() ? Double.parseDouble(trimmed) : Double.NaN;
  }

  public static double leadingDecimal(String text) {
    Matcher number = DECIMAL.matcher(Spaces.trimStart(text));
    return number.lookingAt() ? Double.parseDouble(number.group()) : Double.NaN;
  }

  /** A radix of 0 is 10, or 16 after {@code 0x}. */
  public static double leadingInteger(String text, int radix) {
    String rest = Spaces.trimStart(text);
    boolean negative = rest.startsWith("-");
    int start = negative || rest.startsWith("+") ? 1 : 0;
    int base = radix == 0 ? 10 : radix;
    if ((radix == 0 || radix == 16) && rest.regionMatches(true, start, "0x", 0, 2)) {
      base = 16;
      start += 2;
    }
    int end = start;
    while (end < rest.length()
        && rest.charAt(end) <= 'z'
        && Character.digit(rest.charAt(end), base) >= 0) {
      end++;
    }
    if (end == start) {
      return Double.NaN;
    }
    double size = new BigInteger(rest.substring(start, end), base).doubleValue();
    return negative ? -size : size;
  }
}
