package dev.ts2java.frontend.samples;

import com.fasterxml.jackson.core.JsonLocation;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Passes text on, and remembers its end, so that a fault can be shown in its line. */
final class RecentText extends Reader {
  private static final int KEPT = 1 << 16;

  private final Reader text;
  private final StringBuilder recent = new StringBuilder();
  private long length;

  RecentText(Reader text) {
    this.text = text;
  }

  @Override
  public int read(char[] into, int offset, int most) throws IOException {
    int count = text.read(into, offset, most);
    if (count > 0) {
      recent.delete(0, recent.length() > 4 * KEPT ? recent.length() - KEPT : 0);
      recent.append(into, offset, count);
      length += count;
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  /** The place after all that was passed on, which is in the line that the parser has reached. */
  Span end(@Nullable Path file, JsonLocation reached) {
    return place(file, reached, length);
  }

  /** The place of an offset in the line of a location. Standard input has no file. */
  Span place(@Nullable Path file, JsonLocation inLine, long offset) {
    long lineStart = inLine.getCharOffset() - (inLine.getColumnNr() - 1);
    long from = lineStart - (length - recent.length());
    int before = (int) Math.max(0, Math.min(Integer.MAX_VALUE - 1, offset - lineStart));
    if (before > KEPT / 2 || from < 0 || from + before > recent.length()) {
      return new Span(SourceFile.excerpt(file, inLine.getLineNr(), before + 1, ""), 0, 0);
    }
    String line = recent.substring((int) from).lines().findFirst().orElse("");
    return new Span(SourceFile.excerpt(file, inLine.getLineNr(), 1, line), before, before + 1);
  }
}
