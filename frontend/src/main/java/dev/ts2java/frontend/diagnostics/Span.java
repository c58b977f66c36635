package dev.ts2java.frontend.diagnostics;

/** A range of a file's text, in UTF-16 offsets; {@code end} is exclusive. */
public record Span(SourceFile file, int start, int end) {
  public String text() {
    return file.text().substring(start, end);
  }

  /** The text with plain spaces for non-breaking ones, which come with code from a web page. */
  public String plainText() {
    return text().replace('\u00A0', ' ');
  }

  public int line() {
    return file.lineOf(start);
  }

  public int column() {
    return file.columnOf(start);
  }

  public boolean contains(Span other) {
    return file == other.file && start <= other.start && other.end <= end;
  }
}
