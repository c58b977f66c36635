package dev.ts2java.cli;

import dev.ts2java.translator.Diagnostic;
import dev.ts2java.translator.Diagnostic.Location;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Diagnostics for programs: one JSON array. */
final class JsonReport {
  private JsonReport() {}

  static void print(List<Diagnostic> diagnostics, PrintWriter out) {
    JsonObject.print(diagnostics.stream().map(JsonReport::of).toList(), out);
  }

  private static JsonObject of(Diagnostic diagnostic) {
    return place(diagnostic.location())
        .with("severity", diagnostic.severity().name().toLowerCase(Locale.ROOT))
        .with("code", diagnostic.code())
        .with("message", diagnostic.message())
        .with("notes", diagnostic.notes().stream().map(JsonReport::of).toList())
        .with("help", diagnostic.help().orElse(null));
  }

  private static JsonObject of(Diagnostic.Note note) {
    return place(note.location()).with("message", note.message());
  }

  private static JsonObject place(Optional<Location> at) {
    return JsonObject.of("file", at.map(Places::absolute).orElse(null))
        .with("line", at.map(Location::line).orElse(null))
        .with("column", at.map(Location::column).orElse(null))
        .with("endLine", at.map(Location::endLine).orElse(null))
        .with("endColumn", at.map(Location::endColumn).orElse(null));
  }
}
