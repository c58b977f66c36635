package dev.ts2java.cli;

import dev.ts2java.translator.Diagnostic;
import dev.ts2java.translator.Diagnostic.Location;
import java.io.File;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Diagnostics for GitHub Actions: a workflow command for each, which becomes an annotation. */
final class GitHubReport {
  private GitHubReport() {}

  static void print(List<Diagnostic> diagnostics, PrintWriter out) {
    for (Diagnostic diagnostic : diagnostics) {
      String command =
          switch (diagnostic.severity()) {
            case ERROR -> "error";
            case WARNING -> "warning";
            case NOTE -> "notice";
          };
      annotate(command, diagnostic.location(), diagnostic.code(), message(diagnostic), out);
    }
  }

  static void annotate(
      String command, Optional<Location> at, String title, String message, PrintWriter out) {
    String properties = at.map(GitHubReport::place).orElse("") + "title=" + property(title);
    out.println("::" + command + " " + properties + "::" + escaped(message));
  }

  private static String property(String text) {
    return escaped(text).replace(":", "%3A").replace(",", "%2C");
  }

  /** GitHub takes columns only within one line, and counts the last one in. */
  private static String place(Location at) {
    String file = property(Places.relative(at).replace(File.separatorChar, '/'));
    String lines = "file=" + file + (",line=" + at.line() + ",endLine=" + at.endLine() + ",");
    return at.line() == at.endLine()
        ? lines
            + "col="
            + at.column()
            + ",endColumn="
            + Math.max(at.column(), at.endColumn() - 1)
            + ","
        : lines;
  }

  private static String message(Diagnostic diagnostic) {
    StringJoiner lines = new StringJoiner("\n").add(diagnostic.message());
    for (Diagnostic.Note note : diagnostic.notes()) {
      String place = note.location().map(at -> Places.withPosition(at) + ": ").orElse("");
      lines.add(place + "note: " + note.message());
    }
    diagnostic.help().ifPresent(help -> lines.add("help: " + help));
    return lines.toString();
  }

  private static String escaped(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }
}
