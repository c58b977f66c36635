package dev.ts2java.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.ts2java.translator.Diagnostic;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;

/** Diagnostics for programs: one JSON array. */
final class JsonReport {
  private JsonReport() {}

  static void print(List<Diagnostic> diagnostics, PrintWriter out) {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.writeStartArray();
      for (Diagnostic diagnostic : diagnostics) {
        write(diagnostic, json);
      }
      json.writeEndArray();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    out.println();
  }

  private static void write(Diagnostic diagnostic, JsonGenerator json) throws IOException {
    json.writeStartObject();
    Diagnostic.Location at = diagnostic.location().orElse(null);
    if (at == null) {
      json.writeNullField("file");
      json.writeNullField("line");
      json.writeNullField("column");
    } else {
      json.writeStringField("file", at.file().toString());
      json.writeNumberField("line", at.line());
      json.writeNumberField("column", at.column());
    }
    json.writeStringField("severity", diagnostic.severity().name().toLowerCase(Locale.ROOT));
    json.writeStringField("code", diagnostic.code());
    json.writeStringField("message", diagnostic.message());
    json.writeEndObject();
  }
}
