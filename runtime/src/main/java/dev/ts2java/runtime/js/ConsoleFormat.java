package dev.ts2java.runtime.js;

import java.math.BigInteger;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Makes one line of the console's arguments, of which the first may hold {@code %} directives. */
final class ConsoleFormat {
  private static final String DIRECTIVES = "sdifjoOc";

  private ConsoleFormat() {}

  static String format(@Nullable Object[] values) {
    StringJoiner line = new StringJoiner(" ");
    int next = 0;
    if (values.length > 1 && StoredValues.unwrap(values[0]) instanceof String template) {
      StringBuilder text = new StringBuilder();
      next = 1;
      int i = 0;
      while (i < template.length()) {
        char c = template.charAt(i++);
        if (c != '%' || i == template.length()) {
          text.append(c);
          continue;
        }
        char code = template.charAt(i++);
        if (code == '%') {
          text.append('%');
        } else if (DIRECTIVES.indexOf(code) >= 0 && next < values.length) {
          text.append(directive(code, StoredValues.unwrap(values[next++])));
        } else {
          text.append('%').append(code);
        }
      }
      line.add(text);
    }
    for (; next < values.length; next++) {
      Object bare = StoredValues.unwrap(values[next]);
      line.add(bare instanceof String text ? text : Inspector.inspect(bare));
    }
    return line.toString();
  }

  private static String directive(char code, @Nullable Object bare) {
    return switch (code) {
      case 's' -> string(bare);
      case 'd' -> Inspector.inspect(bare instanceof BigInteger ? bare : (Object) Js.number(bare));
      case 'i' ->
          Inspector.inspect(
              bare instanceof BigInteger ? bare : (Object) JsNumbers.parseInt(Js.string(bare)));
      case 'f' -> Inspector.inspect(JsNumbers.parseFloat(Js.string(bare)));
      case 'j' -> Json.stringify(bare);
      case 'o' -> Inspector.inspect(bare, 4);
      case 'O' -> Inspector.inspect(bare);
      default -> "";
    };
  }

  private static String string(@Nullable Object bare) {
    JsType type = JsType.of(bare);
    return type == JsType.STRING
            || (bare != null && type == JsType.INSTANCE && Js.hasOwnToString(bare))
        ? Js.string(bare)
        : Inspector.inspect(bare, 0);
  }
}
