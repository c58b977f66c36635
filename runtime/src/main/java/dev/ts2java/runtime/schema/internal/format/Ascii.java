package dev.ts2java.runtime.schema.internal.format;

import dev.ts2java.runtime.js.JsStrings;
import java.util.function.IntPredicate;

/** Classes of characters, and runs of them. */
public final class Ascii {
  /** A look-up, since no processor can predict the branches on a random identifier. */
  private static final boolean[] HEX = table("0123456789abcdefABCDEF");

  private Ascii() {}

  private static boolean[] table(String members) {
    boolean[] table = new boolean[128];
    members.chars().forEach(c -> table[c] = true);
    return table;
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isLower(int c) {
    return c >= 'a' && c <= 'z';
  }

  public static boolean isUpper(int c) {
    return c >= 'A' && c <= 'Z';
  }

  public static boolean isLetter(int c) {
    return isLower(c) || isUpper(c);
  }

  public static boolean isLetterOrDigit(int c) {
    return isLetter(c) || isDigit(c);
  }

  public static boolean isLowerOrDigit(int c) {
    return isLower(c) || isDigit(c);
  }

  public static boolean isUpperOrDigit(int c) {
    return isUpper(c) || isDigit(c);
  }

  public static boolean isHex(int c) {
    return c >= 0 && c < HEX.length && HEX[c];
  }

  /** Returns whether a character is of base64's alphabet for URLs. */
  public static boolean isUrlSafe(int c) {
    return isLetterOrDigit(c) || c == '-' || c == '_';
  }

  /** Returns whether JavaScript takes a character for white space, in ASCII or beyond. */
  public static boolean isSpace(int c) {
    return JsStrings.trim(String.valueOf((char) c)).isEmpty();
  }

  /** Replaces the two other letters that match ASCII ones where Unicode ignores case. */
  public static String folded(String text) {
    return text.replace((char) 0x17f, 's').replace((char) 0x212a, 'k');
  }

  /** Returns the character at an index, or -1 past either end. */
  public static int at(String text, int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : -1;
  }

  /** Returns where a run of one class ends. */
  public static int skip(String text, int from, IntPredicate test) {
    int index = from;
    while (index < text.length() && test.test(text.charAt(index))) {
      index++;
    }
    return index;
  }

  /** Returns whether there are at least {@code least} characters, all of one class. */
  public static boolean all(String text, int least, IntPredicate test) {
    return text.length() >= least && skip(text, 0, test) == text.length();
  }

  public static boolean exactly(String text, int length, IntPredicate test) {
    return text.length() == length && all(text, length, test);
  }

  /** Returns whether a range is runs of one class, with one separator between each two. */
  public static boolean separated(
      String text, int from, int to, IntPredicate test, String separators) {
    boolean inRun = false;
    for (int index = from; index < to; index++) {
      char c = text.charAt(index);
      boolean continues = test.test(c);
      if (!continues && (!inRun || separators.indexOf(c) < 0)) {
        return false;
      }
      inRun = continues;
    }
    return inRun;
  }

  /**
   * Returns whether text has a layout, in which 9 is any digit, x a hexadecimal one, A a capital
   * letter, and * a capital or a digit.
   */
  public static boolean fits(String text, String layout) {
    if (text.length() != layout.length()) {
      return false;
    }
    for (int index = 0; index < layout.length(); index++) {
      char c = text.charAt(index);
      boolean matches =
          switch (layout.charAt(index)) {
            case '9' -> isDigit(c);
            case 'x' -> isHex(c);
            case 'A' -> isUpper(c);
            case '*' -> isUpperOrDigit(c);
            default -> c == layout.charAt(index);
          };
      if (!matches) {
        return false;
      }
    }
    return true;
  }

  /** Returns the value of a fixed number of digits, or -1. */
  static int number(String text, int from, int digits) {
    int value = 0;
    for (int index = from; index < from + digits; index++) {
      int c = at(text, index);
      if (!isDigit(c)) {
        return -1;
      }
      value = value * 10 + c - '0';
    }
    return value;
  }
}
