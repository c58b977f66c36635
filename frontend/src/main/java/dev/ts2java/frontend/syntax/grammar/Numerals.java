package dev.ts2java.frontend.syntax.grammar;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.BIGINT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.NUMBER;

import dev.ts2java.frontend.diagnostics.Problem;
import java.math.BigInteger;
import org.antlr.v4.runtime.Token;

/** Reads numbers and bigints, and gives their values. */
public final class Numerals {
  private Numerals() {}

  /** The Double or BigInteger that a flawless token stands for. */
  public static Number valueOf(Token token) {
    String text = token.getText().replace("_", "");
    int radix = text.length() > 2 && text.charAt(0) == '0' ? radixOf(text.charAt(1)) : 10;
    String digits = radix == 10 ? text : text.substring(2);
    if (token.getType() == BIGINT) {
      return new BigInteger(digits.substring(0, digits.length() - 1), radix);
    }
    return radix == 10 ? Double.parseDouble(digits) : new BigInteger(digits, radix).doubleValue();
  }

  /** Reads the numeral at the cursor, and gives its kind of token. */
  static int read(Cursor in) {
    int radix = in.peek() == '0' ? radixOf(in.peek(1)) : 10;
    if (radix == 10) {
      return decimal(in);
    }
    in.at += 2;
    if (!digits(in, radix)) {
      Problem problem =
          switch (radix) {
            case 2 -> Problem.BINARY_DIGIT_EXPECTED;
            case 8 -> Problem.OCTAL_DIGIT_EXPECTED;
            default -> Problem.HEX_DIGIT_EXPECTED;
          };
      in.flag(problem, in.at, in.at);
    }
    return in.skip('n') ? BIGINT : NUMBER;
  }

  private static int radixOf(int letter) {
    return switch (letter) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 10;
    };
  }

  private static int decimal(Cursor in) {
    int start = in.at;
    if (in.peek() == '0' && in.peek(1) == '_') {
      in.flag(Problem.SEPARATOR_NOT_ALLOWED, start + 1, start + 2);
    }
    digits(in, 10);
    if (in.at > start + 1 && in.text.charAt(start) == '0') {
      flagLeadingZero(in, start);
    }
    boolean fraction = in.skip('.');
    if (fraction) {
      digits(in, 10);
    }
    boolean exponent = in.skip('e') || in.skip('E');
    if (exponent) {
      in.at += in.peek() == '+' || in.peek() == '-' ? 1 : 0;
      if (!digits(in, 10)) {
        in.flag(Problem.DIGIT_EXPECTED, in.at, in.at);
      }
    }
    boolean big = !Characters.continuesName(in.peek(1)) && in.skip('n');
    if (big && (exponent || fraction)) {
      in.flag(exponent ? Problem.BIGINT_WITH_EXPONENT : Problem.BIGINT_WITH_FRACTION, start, in.at);
    }
    int end = in.at;
    while (Characters.continuesName(in.peek())) {
      in.at++;
    }
    if (in.at > end) {
      in.flag(Problem.NAME_AFTER_NUMBER, end, in.at);
    }
    return big ? BIGINT : NUMBER;
  }

  private static void flagLeadingZero(Cursor in, int start) {
    String digits = in.since(start);
    if (digits.matches("[0-7]+")) {
      in.flag(Problem.OCTAL_LITERAL, start, in.at, "0o" + new BigInteger(digits, 8).toString(8));
    } else {
      in.flag(Problem.LEADING_ZERO, start, in.at);
    }
  }

  /** Reads digits with separators between them, and says whether there were any. */
  private static boolean digits(Cursor in, int radix) {
    int start = in.at;
    for (; in.peek() == '_' || Characters.digit(in.peek(), radix) >= 0; in.at++) {
      if (in.peek() == '_' && in.at == start) {
        in.flag(Problem.SEPARATOR_NOT_ALLOWED, in.at, in.at + 1);
      } else if (in.peek() == '_' && in.peek(-1) == '_') {
        in.flag(Problem.CONSECUTIVE_SEPARATORS, in.at, in.at + 1);
      }
    }
    if (in.at > start && in.peek(-1) == '_') {
      in.flag(Problem.SEPARATOR_NOT_ALLOWED, in.at - 1, in.at);
    }
    return in.at > start;
  }
}
