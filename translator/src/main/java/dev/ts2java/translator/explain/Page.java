package dev.ts2java.translator.explain;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A document that is being written, for a terminal or as Markdown. */
interface Page {
  /** A labelled line, which is {@code code} or else words. */
  record Row(String label, String text, boolean code) {
    static Row code(String label, String text) {
      return new Row(label, text, true);
    }

    static Row words(String label, String text) {
      return new Row(label, text, false);
    }
  }

  void heading(String words);

  void paragraph(String words);

  /** A name from the source, what it is, and what is said of it. */
  void item(String name, String words, List<Row> rows);

  String text();

  /** Source can hold what a terminal would obey, or what would turn the text around. */
  static String printable(String text) {
    return Pattern.compile("[\\p{Cc}\\u2028-\\u202e\\u2066-\\u2069]")
        .matcher(text)
        .replaceAll(
            it ->
                it.group().isBlank()
                    ? " "
                    : String.format(Locale.ROOT, "\\\\u%04x", (int) it.group().charAt(0)));
  }
}
