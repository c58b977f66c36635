package dev.ts2java.runtime.js.internal.dates;

import dev.ts2java.runtime.js.internal.text.Spaces;
import java.util.Locale;

/** A date's text as numbers, words and single characters. A remark in parentheses is one token. */
final class DateTokens {
  private static final int SIGNIFICANT_DIGITS = 9;

  private final String text;
  private int start;
  private int end;

  DateTokens(String text) {
    this.text = text;
    this.end = endOfToken(text, 0);
  }

  private static int endOfToken(String text, int start) {
    if (start == text.length()) {
      return start;
    }
    char first = text.charAt(start);
    int end = start + 1;
    for (int open = first == '(' ? 1 : 0; end < text.length(); end++) {
      char next = text.charAt(end);
      if (open > 0) {
        open += next == '(' ? 1 : next == ')' ? -1 : 0;
      } else if (!(isDigit(first) ? isDigit(next) : isLetter(first) && isLetter(next))) {
        break;
      }
    }
    return end;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** All that comes from 'A' on counts as a letter, brackets too. */
  private static boolean isLetter(char c) {
    return c >= 'A' && !Spaces.isSpace(c);
  }

  void advance() {
    start = end;
    end = endOfToken(text, start);
  }

  boolean atEnd() {
    return start == text.length();
  }

  boolean at(char symbol) {
    return end == start + 1 && Character.toUpperCase(text.charAt(start)) == symbol;
  }

  /** Passes the symbol if it comes next, and says whether it did. */
  boolean skip(char symbol) {
    boolean found = at(symbol);
    if (found) {
      advance();
    }
    return found;
  }

  boolean atSign() {
    return at('+') || at('-');
  }

  boolean atBlank() {
    return !atEnd() && Spaces.isSpace(text.charAt(start));
  }

  boolean atWord() {
    return !atEnd() && isLetter(text.charAt(start));
  }

  /** How many digits come next; none where no number does. */
  int digits() {
    return !atEnd() && isDigit(text.charAt(start)) ? end - start : 0;
  }

  /** Whether a number of so many digits comes next, and lies in a range. */
  boolean atNumber(int digits, int least, int most) {
    return digits() == digits && value() >= least && value() <= most;
  }

  private int value() {
    int first = start;
    while (first < end - 1 && text.charAt(first) == '0') {
      first++;
    }
    return Integer.parseInt(text, first, Math.min(end, first + SIGNIFICANT_DIGITS), 10);
  }

  int takeNumber() {
    int value = value();
    advance();
    return value;
  }

  /** The number as the digits after a second's point. */
  int takeMilliseconds() {
    int digits = Math.min(digits(), SIGNIFICANT_DIGITS);
    return (int) (takeNumber() * 1000L / (long) Math.pow(10, digits));
  }

  /** 1 or -1. */
  int takeSign() {
    int sign = at('-') ? -1 : 1;
    advance();
    return sign;
  }

  String takeWord() {
    String word = text.substring(start, end).toLowerCase(Locale.ROOT);
    advance();
    return word;
  }
}
