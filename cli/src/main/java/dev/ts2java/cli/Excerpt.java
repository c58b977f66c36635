package dev.ts2java.cli;

import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A source line with carets under a range of it. Of a long line, only the part around them. */
final class Excerpt {
  private static final int WIDTH = 120;
  private static final int CONTEXT = 40;
  private static final String CUT = "...";
  private static final Set<UnicodeScript> WIDE =
      EnumSet.of(
          UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA, UnicodeScript.HANGUL);

  private Excerpt() {}

  static List<String> of(int lineNumber, String line, int column, int length) {
    int start = Math.min(column - 1, line.length());
    int from = line.length() <= WIDTH ? 0 : boundary(line, Math.max(0, start - CONTEXT));
    int to = boundary(line, Math.min(line.length(), from + WIDTH));
    int end = Math.min(to, start + length);
    String before = (from > 0 ? CUT : "") + printable(line.substring(from, start));
    String marked = printable(line.substring(start, end));
    String after = printable(line.substring(end, to)) + (to < line.length() ? CUT : "");
    String number = "  " + lineNumber;
    return List.of(
        (number + " | " + before + marked + after).stripTrailing(),
        " ".repeat(number.length())
            + " | "
            + " ".repeat(width(before))
            + "^".repeat(Math.max(1, width(marked))));
  }

  /** Without tabs, whose width varies, and control characters, which a terminal would obey. */
  static String printable(String text) {
    return text.replace("\t", "    ").replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  private static int boundary(String line, int index) {
    return index > 0 && index < line.length() && Character.isLowSurrogate(line.charAt(index))
        ? index - 1
        : index;
  }

  private static int width(String text) {
    return text.codePoints().map(Excerpt::width).sum();
  }

  /** Terminals give two cells to East Asian characters and emoji, and none to accents. */
  private static int width(int codePoint) {
    int type = Character.getType(codePoint);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean emoji = codePoint >= 0x1F300 && codePoint <= 0x1FAFF;
    return emoji || WIDE.contains(UnicodeScript.of(codePoint)) ? 2 : 1;
  }
}
