package dev.ts2java.translator.emit;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import java.util.List;
import java.util.regex.Pattern;

/** Refuses a string literal that no class file can hold, whichever emitter has written it. */
public final class LongTexts {
  private static final int BYTES = 65_535;

  /** The most bytes that a class file spends on one character. */
  private static final int WIDEST = 3;

  private static final Pattern LITERAL = Pattern.compile("\"(?:\\\\.|[^\"\\\\]++)*+\"");

  private LongTexts() {}

  /** Whether all strings fit; the first that does not is reported. */
  public static boolean fit(GeneratedCode code, Diagnostics diagnostics) {
    return code.sources().stream()
        .allMatch(it -> it.text().length() <= BYTES / WIDEST || fit(it, diagnostics));
  }

  private static boolean fit(GeneratedCode.Source source, Diagnostics diagnostics) {
    List<String> lines = source.text().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (isTooLong(lines.get(i))) {
        String type = source.path().replaceFirst("\\.java$", "").replace('/', '.');
        diagnostics.report(
            Problem.TOO_LARGE_FOR_JAVA.at(
                source
                    .origins()
                    .getOrDefault(GeneratedCode.Source.line(i + 1), source.origins().get(type)),
                BYTES,
                "bytes in one string or name",
                "Shorten it or, in code, write it as [part, part].join(\"\")."));
        return false;
      }
    }
    return true;
  }

  private static boolean isTooLong(String line) {
    return line.length() > BYTES / WIDEST
        && !line.stripLeading().startsWith("/")
        && !line.stripLeading().startsWith("*")
        && LITERAL.matcher(line).results().anyMatch(it -> bytesOf(it.group()) > BYTES);
  }

  /** In the modified UTF-8 of class files. */
  private static int bytesOf(String literal) {
    int bytes = 0;
    int next = 1;
    while (next < literal.length() - 1) {
      boolean coded = literal.startsWith("\\u", next);
      int c = coded ? Integer.parseInt(literal, next + 2, next + 6, 16) : literal.charAt(next);
      bytes += c > 0 && c < 0x80 ? 1 : c < 0x800 ? 2 : WIDEST;
      next += coded ? 6 : c == '\\' ? 2 : 1;
    }
    return bytes;
  }
}
