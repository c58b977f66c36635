package dev.ts2java.runtime.js.internal.text;

import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Writes strings as literals. */
public final class Quoting {
  private static final Pattern PLAIN_KEY = Pattern.compile("[A-Za-z_]\\w*");
  private static final Pattern AFTER_LINE_END = Pattern.compile("(?<=\n)");
  private static final int MAX_SHOWN = 10_000;
  private static final int MAX_UNBROKEN = 16;

  private Quoting() {}

  /** Returns a property's key for the console. */
  public static String key(String key) {
    return PLAIN_KEY.matcher(key).matches() ? key : literal(key);
  }

  /** Returns a string for the console. A long one is broken after each of its line ends. */
  public static String value(String text, int indent) {
    int hidden = text.length() - MAX_SHOWN;
    if (hidden > 0) {
      return value(text.substring(0, MAX_SHOWN), indent)
          + "... "
          + hidden
          + (hidden == 1 ? " more character" : " more characters");
    }
    if (text.length() <= Math.max(MAX_UNBROKEN, LineBreaking.WIDTH - indent - 4)) {
      return literal(text);
    }
    StringJoiner lines = new StringJoiner(" +\n" + " ".repeat(indent + 2));
    AFTER_LINE_END.splitAsStream(text).forEach(line -> lines.add(literal(line)));
    return lines.toString();
  }

  public static String json(String text) {
    return quote(text, '"', true);
  }

  /** Picks the first kind of quote that needs no escaping. */
  private static String literal(String text) {
    char quote = '\'';
    if (text.contains("'")) {
      if (!text.contains("\"")) {
        quote = '"';
      } else if (!text.contains("`") && !text.contains("${")) {
        quote = '`';
      }
    }
    return quote(text, quote, false);
  }

  private static String quote(String text, char quote, boolean json) {
    StringBuilder quoted = new StringBuilder().append(quote);
    for (int c : text.codePoints().toArray()) {
      int named = "\b\t\n\f\r".indexOf(c);
      if (c == quote || c == '\\') {
        quoted.append('\\').append((char) c);
      } else if (named >= 0) {
        quoted.append('\\').append("btnfr".charAt(named));
      } else if (Character.getType(c) == Character.SURROGATE || (json && c < ' ')) {
        quoted.append(String.format("\\u%04x", c));
      } else if (!json && Character.isISOControl(c)) {
        quoted.append(String.format("\\x%02X", c));
      } else {
        quoted.appendCodePoint(c);
      }
    }
    return quoted.append(quote).toString();
  }
}
