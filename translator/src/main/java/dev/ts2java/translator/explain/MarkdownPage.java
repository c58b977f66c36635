package dev.ts2java.translator.explain;

import java.util.List;
import java.util.regex.Pattern;

/** CommonMark, in which nothing from the source is markup. */
final class MarkdownPage implements Page {
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|~&]|(?<!C)#");

  private final StringBuilder out = new StringBuilder("# Nullability\n");

  @Override
  public void heading(String words) {
    out.append("\n## ").append(escaped(words)).append('\n');
  }

  @Override
  public void paragraph(String words) {
    out.append('\n').append(escaped(words)).append('\n');
  }

  @Override
  public void item(String name, String words, List<Row> rows) {
    out.append('\n')
        .append(name.isEmpty() ? "" : "**" + code(name) + "** ")
        .append(escaped(words))
        .append(rows.isEmpty() ? "\n" : "\n\n");
    for (Row row : rows) {
      out.append(row.label().isEmpty() ? "  " : "- " + row.label() + ": ")
          .append(row.code() ? code(row.text()) : escaped(row.text()))
          .append('\n');
    }
  }

  @Override
  public String text() {
    return out.toString();
  }

  private static String escaped(String words) {
    return MARKUP.matcher(Page.printable(words)).replaceAll("\\\\$0");
  }

  /** The fence is longer than any run of backticks inside it. */
  private static String code(String text) {
    String fence = "`";
    while (text.contains(fence)) {
      fence += "`";
    }
    String gap = fence.length() > 1 ? " " : "";
    return fence + gap + Page.printable(text) + gap + fence;
  }
}
