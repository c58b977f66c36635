package dev.ts2java.frontend.syntax.grammar;

/** ECMAScript's classes of characters. */
final class Characters {
  private Characters() {}

  static boolean isLineBreak(int c) {
    return c == '\n' || c == 0x2028 || c == 0x2029;
  }

  /** White space within a line. Like tsc, this takes in U+0085 and U+200B. */
  static boolean isSpace(int c) {
    if (c < 0x80) {
      return c == ' ' || c == '\t' || c == 0x0B || c == '\f';
    }
    return c == 0x85
        || c == 0x200B
        || c == 0xFEFF
        || Character.getType(c) == Character.SPACE_SEPARATOR;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** The value of an ASCII digit, or -1. */
  static int digit(int c, int radix) {
    return c >= 0 && c < 0x80 ? Character.digit(c, radix) : -1;
  }

  static boolean startsName(int c) {
    if (c < 0x80) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$';
    }
    return Character.isUnicodeIdentifierStart(c);
  }

  static boolean continuesName(int c) {
    if (c < 0x80) {
      return startsName(c) || isDigit(c);
    }
    boolean joiner = c == 0x200C || c == 0x200D;
    boolean middleDot = c == 0x30FB || c == 0xFF65; // Allowed by a later Unicode than the JDK's.
    return joiner
        || middleDot
        || (Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
  }
}
