package dev.ts2java.cli;

import dev.ts2java.translator.Diagnostic;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * Diagnostics for people: each on a line that editors can follow, above the source that it is
 * about.
 */
final class TextReport {
  private TextReport() {}

  static void print(List<Diagnostic> diagnostics, PrintWriter out) {
    for (Diagnostic diagnostic : diagnostics) {
      out.println(
          Excerpt.printable(
              diagnostic.location().map(TextReport::place).orElse("")
                  + diagnostic.severity().name().toLowerCase(Locale.ROOT)
                  + " "
                  + diagnostic.code()
                  + ": "
                  + diagnostic.message()));
      diagnostic
          .location()
          .map(at -> Excerpt.of(at.line(), at.sourceLine(), at.column(), at.length()))
          .ifPresent(lines -> lines.forEach(out::println));
    }
  }

  private static String place(Diagnostic.Location at) {
    Path here = Path.of("").toAbsolutePath();
    Path file = at.file().startsWith(here) ? here.relativize(at.file()) : at.file();
    return file + ":" + at.line() + ":" + at.column() + ": ";
  }
}
