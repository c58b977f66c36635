package dev.ts2java.translator;

import dev.ts2java.translator.Diagnostic.Location;
import java.io.File;
import java.util.Optional;
import java.util.StringJoiner;

/** The workflow commands of GitHub Actions that become annotations. */
final class GitHubAnnotation {
  private GitHubAnnotation() {}

  static String of(Diagnostic diagnostic) {
    String command =
        switch (diagnostic.severity()) {
          case ERROR -> "error";
          case WARNING -> "warning";
          case NOTE -> "notice";
        };
    return of(command, diagnostic.location(), diagnostic.code(), message(diagnostic));
  }

  static String of(String command, Optional<Location> at, String title, String message) {
    String properties = at.map(GitHubAnnotation::place).orElse("") + "title=" + property(title);
    return "::" + command + " " + properties + "::" + escaped(message);
  }

  private static String property(String text) {
    return escaped(text).replace(":", "%3A").replace(",", "%2C");
  }

  /** GitHub takes columns only within one line, and counts the last one in. */
  private static String place(Location at) {
    String file = property(at.shortFile().replace(File.separatorChar, '/'));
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
      String place = note.location().map(at -> at.shortPlace() + ": ").orElse("");
      lines.add(place + "note: " + note.message());
    }
    diagnostic.help().ifPresent(help -> lines.add("help: " + help));
    return lines.toString();
  }

  private static String escaped(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }
}
