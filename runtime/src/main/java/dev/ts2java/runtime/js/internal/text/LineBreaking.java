package dev.ts2java.runtime.js.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lays out the entries of an inspected object, by Node's measures. */
public final class LineBreaking {
  static final int WIDTH = 80;

  private static final int MARGIN = 10;
  private static final int SEPARATOR = 2;
  private static final int MAX_UNGROUPED = 6;
  private static final int MAX_COLUMNS = 12;

  /** How much higher than wide a character is taken to be, so that a block comes out square. */
  private static final double ASPECT = 2.5;

  private LineBreaking() {}

  /** Puts entries between brackets: on one line if they fit, else one a line. */
  public static String enclose(
      String prefix,
      String opening,
      List<String> entries,
      String closing,
      int indent,
      boolean mayShareLine) {
    String joined = String.join(", ", entries);
    int width =
        indent
            + Math.max(prefix.length() - 1, 0)
            + opening.length()
            + joined.length()
            + SEPARATOR
            + MARGIN;
    if (mayShareLine && width <= WIDTH && !joined.contains("\n") && !prefix.contains("\n")) {
      return prefix + opening + " " + joined + " " + closing;
    }
    String line = "\n" + " ".repeat(indent);
    return prefix
        + opening
        + line
        + "  "
        + String.join("," + line + "  ", entries)
        + line
        + closing;
  }

  /**
   * Gathers the many short entries of an array in rows, and returns any others as they are.
   *
   * @param truncated whether the last entry counts those that are left out
   */
  public static List<String> columns(
      List<String> entries, boolean truncated, boolean alignRight, int indent) {
    if (entries.size() <= MAX_UNGROUPED) {
      return entries;
    }
    int[] widths =
        entries.stream()
            .limit(entries.size() - (truncated ? 1L : 0L))
            .mapToInt(LineBreaking::width)
            .toArray();
    int columns = columnCount(widths, entries.size(), indent);
    if (columns <= 1) {
      return entries;
    }
    int[] columnWidths = new int[columns];
    for (int i = 0; i < widths.length; i++) {
      columnWidths[i % columns] = Math.max(columnWidths[i % columns], widths[i]);
    }
    List<String> rows = new ArrayList<>();
    for (int start = 0; start < widths.length; start += columns) {
      StringBuilder row = new StringBuilder();
      int end = Math.min(start + columns, widths.length);
      for (int i = start; i < end; i++) {
        String gap = " ".repeat(columnWidths[i - start] - widths[i]);
        row.append(alignRight ? gap : "").append(entries.get(i));
        if (i < end - 1) {
          row.append(", ").append(alignRight ? "" : gap);
        }
      }
      rows.add(row.toString());
    }
    rows.addAll(entries.subList(widths.length, entries.size()));
    return rows;
  }

  private static int columnCount(int[] widths, int entries, int indent) {
    int cell = Arrays.stream(widths).max().orElse(0) + SEPARATOR;
    double total = Arrays.stream(widths).sum() + (double) SEPARATOR * widths.length;
    // One long entry among short ones would leave wide gaps.
    boolean even = total / cell > 5 || cell <= 6 + SEPARATOR;
    if (cell * 3 + indent >= WIDTH || !even) {
      return 1;
    }
    double typical = Math.max(cell - 3 - Math.sqrt(cell - total / entries), 1);
    int square = (int) Math.round(Math.sqrt(ASPECT * typical * widths.length) / typical);
    return Math.min(Math.min(square, (WIDTH - indent) / cell), MAX_COLUMNS);
  }

  /**
   * Returns the cells that text takes on a terminal, knowing the main blocks of wide characters.
   */
  private static int width(String text) {
    return text.codePoints().map(LineBreaking::cells).sum();
  }

  private static int cells(int c) {
    int type = Character.getType(c);
    if (type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK) {
      return 0;
    }
    boolean wide =
        (c >= 0x1100 && c <= 0x115F)
            || (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || (c >= 0x20000 && c <= 0x3FFFD);
    return wide ? 2 : 1;
  }
}
