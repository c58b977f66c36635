package dev.ts2java.frontend.diagnostics;

/** A range of a file's text, in UTF-16 offsets; {@code end} is exclusive. */
public record Span(SourceFile file, int start, int end) {
  public String text() {
    return file.text().substring(start, end);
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
