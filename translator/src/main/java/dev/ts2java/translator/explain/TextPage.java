package dev.ts2java.translator.explain;

import java.util.List;

/** Plain text, with its words wrapped and its code left whole. */
final class TextPage implements Page {
  private static final int WIDTH = 100;
  private static final int LABEL = 12;

  private final StringBuilder out = new StringBuilder();

  @Override
  public void heading(String words) {
    String line = Page.printable(words);
    out.append('\n').append(line).append('\n').append("=".repeat(line.length())).append('\n');
  }

  @Override
  public void paragraph(String words) {
    out.append('\n');
    wrapped("", words);
  }

  @Override
  public void item(String name, String words, List<Row> rows) {
    out.append('\n');
    wrapped(name.isEmpty() ? "" : Page.printable(name) + "  ", words, 2);
    for (Row row : rows) {
      String label = "  " + row.label() + " ".repeat(Math.max(1, LABEL - row.label().length()));
      if (row.code()) {
        out.append(label).append(Page.printable(row.text())).append('\n');
      } else {
        wrapped(label, row.text());
      }
    }
  }

  @Override
  public String text() {
    return out.substring(1);
  }

  private void wrapped(String start, String words) {
    wrapped(start, words, start.length());
  }

  private void wrapped(String start, String words, int indent) {
    StringBuilder line = new StringBuilder(start);
    String gap = "";
    for (String word : Page.printable(words).split(" ", -1)) {
      if (!gap.isEmpty() && line.length() + word.length() >= WIDTH) {
        out.append(line).append('\n');
        line = new StringBuilder(" ".repeat(indent));
        gap = "";
      }
      line.append(gap).append(word);
      gap = " ";
    }
    out.append(line).append('\n');
  }
}
