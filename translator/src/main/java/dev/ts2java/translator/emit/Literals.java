package dev.ts2java.translator.emit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes values as Java literals. */
final class Literals {
  private static final int SHORT_TEXT = 40;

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

  static String ofCharacter(char c) {
    String quoted = quote(String.valueOf(c));
    return "'"
        + (c == '\'' ? "\\'" : c == '"' ? "\"" : quoted.substring(1, quoted.length() - 1))
        + "'";
  }

  /** Whether a string has so many lines, and is so long, that it reads better on several. */
  static boolean suitsTextBlock(String text) {
    return text.length() > SHORT_TEXT
        && text.strip().chars().filter(c -> c == '\n').count() > 1
        && text.chars().noneMatch(c -> c > Byte.MAX_VALUE && Character.isWhitespace(c));
  }

  /** The lines between the delimiters, where the closing one has a line of its own. */
  static List<String> linesOfTextBlock(String text) {
    List<String> lines = new ArrayList<>();
    for (String line : text.split("\n", -1)) {
      String quoted = quote(line);
      // One quote in three has to stay escaped, and javac strips the white space at the end.
      String bare =
          Pattern.compile("\\\\.")
              .matcher(quoted.substring(1, quoted.length() - 1))
              .replaceAll(it -> it.group().equals("\\\"") ? "\"" : "$0")
              .replace("\"\"\"", "\"\"\\\"");
      lines.add(bare.endsWith(" ") ? bare.substring(0, bare.length() - 1) + "\\s" : bare);
    }
    String last = lines.remove(lines.size() - 1);
    if (!last.isEmpty()) {
      lines.add(last + "\\");
    }
    return lines;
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
