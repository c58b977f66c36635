package dev.ts2java.frontend.syntax.grammar;

import dev.ts2java.frontend.diagnostics.Problem;
import java.util.Locale;

/** Decodes what follows a backslash. */
final class Escapes {
  private Escapes() {}

  /** Reads the escape at the cursor, in a string or a template. */
  static void read(Cursor in, StringBuilder value) {
    int start = in.at;
    int length = value.length();
    int flaws = in.flaws();
    decode(in, value);
    if (in.flaws() > flaws) {
      value.replace(length, value.length(), in.since(start)); // A tag sees it as it is written.
    }
  }

  private static void decode(Cursor in, StringBuilder value) {
    int start = in.at++;
    int c = in.peek();
    if (c == Cursor.END) {
      in.flag(Problem.UNEXPECTED_END, in.at, in.at);
      return;
    }
    in.at++;
    switch (c) {
      case 'b' -> value.append('\b');
      case 'f' -> value.append('\f');
      case 'n' -> value.append('\n');
      case 'r' -> value.append('\r');
      case 't' -> value.append('\t');
      case 'v' -> value.append((char) 0x0B);
      case 'x' -> value.appendCodePoint(hex(in, 2));
      case 'u' -> value.appendCodePoint(unicode(in));
      case '0', '1', '2', '3', '4', '5', '6', '7' -> value.append(octal(in, start, c));
      case '8', '9' -> in.flag(Problem.ESCAPE_NOT_ALLOWED, start, in.at, in.since(start));
      default -> {
        if (!Characters.isLineBreak(c)) {
          value.append((char) c);
        }
      }
    }
  }

  /** Reads the digits of a Unicode escape, bare or in braces. */
  static int unicode(Cursor in) {
    if (!in.skip('{')) {
      return hex(in, 4);
    }
    int start = in.at;
    int value = 0;
    for (; Characters.digit(in.peek(), 16) >= 0; in.at++) {
      value = Math.min(value * 16 + Characters.digit(in.peek(), 16), Character.MAX_CODE_POINT + 1);
    }
    if (in.at == start) {
      in.flag(Problem.HEX_DIGIT_EXPECTED, in.at, in.at);
    } else if (value > Character.MAX_CODE_POINT) {
      in.flag(Problem.ESCAPE_OUT_OF_RANGE, start, in.at);
      value = 0;
    }
    if (!in.skip('}')) {
      in.flag(Problem.UNTERMINATED_ESCAPE, in.at, in.at);
    }
    return value;
  }

  private static int hex(Cursor in, int digits) {
    int value = 0;
    for (int i = 0; i < digits; i++, in.at++) {
      int digit = Characters.digit(in.peek(), 16);
      if (digit < 0) {
        in.flag(Problem.HEX_DIGIT_EXPECTED, in.at, in.at);
        break;
      }
      value = value * 16 + digit;
    }
    return value;
  }

  private static char octal(Cursor in, int start, int first) {
    int value = first - '0';
    if (value == 0 && !Characters.isDigit(in.peek())) {
      return 0;
    }
    for (int more = value < 4 ? 2 : 1; more > 0 && Characters.digit(in.peek(), 8) >= 0; more--) {
      value = value * 8 + Characters.digit(in.peek(), 8);
      in.at++;
    }
    in.flag(Problem.OCTAL_ESCAPE, start, in.at, String.format(Locale.ROOT, "\\x%02x", value));
    return (char) value;
  }
}
