package dev.ts2java.translator.emit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes values as Java literals. */
final class Literals {
  private Literals() {}

  /** A number as the shortest literal that a double can take. */
  static String ofNumber(double value) {
    return value == (int) value ? String.valueOf((int) value) : ofDouble(value);
  }

  /** A number as a literal of type double. */
  static String ofDouble(double value) {
    if (value == (int) value) {
      return (int) value + ".0";
    } else if (Double.isInfinite(value)) {
      return value > 0 ? "1.0 / 0" : "-1.0 / 0";
    }
    // Double.toString differs between JDKs, and the output must not.
    BigDecimal digits = BigDecimal.ZERO;
    for (int precision = 1; digits.doubleValue() != value; precision++) {
      digits = new BigDecimal(value, new MathContext(precision));
    }
    String text = digits.toString();
    return text.contains(".") || text.contains("E") ? text : text + ".0";
  }

  /** On one line, with every character that a reader could miss escaped. */
  static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c -> {
              int simple = "\"\\\n\r\t".indexOf(c);
              if (c == '\\' && endsInHalfAPair(quoted)) {
                quoted.append("\\134"); // javac 17 miscounts the backslashes after such an escape.
              } else if (simple >= 0) {
                quoted.append('\\').append("\"\\nrt".charAt(simple));
              } else if (isVisible(c)) {
                quoted.appendCodePoint(c);
              } else {
                Character.toString(c)
                    .chars()
                    .forEach(unit -> quoted.append(String.format(Locale.ROOT, "\\u%04x", unit)));
              }
            });
    return quoted.append('"').toString();
  }

  static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }

  /**
   * Text that cannot leave a {@code //} comment. JavaPoet starts a line at more characters than
   * Java does, and Java reads a Unicode escape wherever its backslash is not itself escaped.
   */
  static String inLineComment(String text) {
    StringBuilder safe = new StringBuilder();
    int backslashes = 0;
    for (int c : text.codePoints().toArray()) {
      safe.append(c == 'u' && backslashes % 2 == 1 ? "\\" : "");
      safe.appendCodePoint(isVisible(c) || c == '\t' ? c : ' ');
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    return safe.toString();
  }

  private static boolean endsInHalfAPair(StringBuilder quoted) {
    return quoted.substring(Math.max(0, quoted.length() - 6)).matches("\\\\ud[89ab]..");
  }
}
