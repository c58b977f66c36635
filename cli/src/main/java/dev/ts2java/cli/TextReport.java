package dev.ts2java.cli;

import dev.ts2java.translator.Diagnostic;
import dev.ts2java.translator.Diagnostic.Location;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Diagnostics for people: each on a line that editors can follow, above the source that it is
 * about.
 */
final class TextReport {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String GREEN = "1;32";
  private static final String YELLOW = "1;33";
  private static final String CYAN = "1;36";
  private static final String INDENT = "  ";

  private final PrintWriter out;
  private final boolean colored;

  TextReport(PrintWriter out, boolean colored) {
    this.out = out;
    this.colored = colored;
  }

  void print(List<Diagnostic> diagnostics) {
    diagnostics.forEach(this::print);
  }

  private void print(Diagnostic diagnostic) {
    String color =
        switch (diagnostic.severity()) {
          case ERROR -> RED;
          case WARNING -> YELLOW;
          case NOTE -> CYAN;
        };
    String label = diagnostic.severity().name().toLowerCase(Locale.ROOT) + " " + diagnostic.code();
    entry("", diagnostic.location(), label, color, diagnostic.message());
    for (Diagnostic.Note note : diagnostic.notes()) {
      entry(INDENT, note.location(), "note", CYAN, note.message());
    }
    diagnostic.help().ifPresent(help -> entry(INDENT, Optional.empty(), "help", GREEN, help));
  }

  private void entry(
      String indent, Optional<Location> location, String label, String color, String message) {
    String place = location.map(at -> paint(BOLD, at.shortPlace()) + ": ").orElse("");
    out.println(indent + place + paint(color, label) + ": " + Excerpt.printable(message));
    // Of a very long line of JSON, nothing is kept to show.
    location
        .filter(at -> at.column() == 1 || !at.sourceLine().isEmpty())
        .ifPresent(at -> excerpt(indent, at, color));
  }

  private void excerpt(String indent, Location at, String color) {
    List<String> lines = Excerpt.of(at.line(), at.sourceLine(), at.column(), at.length());
    String marks = lines.get(1);
    int carets = marks.indexOf('^');
    out.println(indent + lines.get(0));
    out.println(indent + marks.substring(0, carets) + paint(color, marks.substring(carets)));
  }

  private String paint(String color, String text) {
    String safe = Excerpt.printable(text);
    return colored ? "\033[" + color + "m" + safe + "\033[0m" : safe;
  }
}
