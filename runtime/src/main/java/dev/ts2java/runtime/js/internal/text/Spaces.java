package dev.ts2java.runtime.js.internal.text;

/** What JavaScript counts as white space. */
public final class Spaces {
  private Spaces() {}

  public static boolean isSpace(char c) {
    return (c >= '\t' && c <= '\r') || c == 0xFEFF || Character.isSpaceChar(c);
  }

  public static String trimStart(String text) {
    int start = 0;
    while (start < text.length() && isSpace(text.charAt(start))) {
      start++;
    }
    return text.substring(start);
  }

  public static String trimEnd(String text) {
    int end = text.length();
    while (end > 0 && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }
}
