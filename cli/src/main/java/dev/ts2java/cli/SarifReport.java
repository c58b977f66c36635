package dev.ts2java.cli;

import dev.ts2java.translator.Diagnostic;
import dev.ts2java.translator.Diagnostic.Location;
import java.io.PrintWriter;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Diagnostics for code-scanning tools: a SARIF 2.1.0 log with one run. */
final class SarifReport {
  private static final String SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
  private static final String ROOT = "%SRCROOT%";
  private static final URI HERE = Places.HERE.toUri();

  private SarifReport() {}

  static void print(List<Diagnostic> diagnostics, PrintWriter out) {
    Map<String, JsonObject> rules = new TreeMap<>();
    diagnostics.forEach(it -> rules.computeIfAbsent(it.code(), code -> rule(it)));
    List<String> codes = List.copyOf(rules.keySet());
    JsonObject driver =
        JsonObject.of("name", "ts2java")
            .with("version", Version.number())
            .with("rules", List.copyOf(rules.values()));
    JsonObject run =
        JsonObject.of("tool", JsonObject.of("driver", driver))
            .with(
                "originalUriBaseIds",
                JsonObject.of(ROOT, JsonObject.of("uri", HERE.toASCIIString())))
            .with("columnKind", "utf16CodeUnits")
            .with("results", diagnostics.stream().map(it -> result(it, codes)).toList());
    JsonObject.print(
        JsonObject.of("$schema", SCHEMA).with("version", "2.1.0").with("runs", List.of(run)), out);
  }

  private static JsonObject rule(Diagnostic diagnostic) {
    return JsonObject.of("id", diagnostic.code())
        .with("shortDescription", text(diagnostic.title()));
  }

  private static JsonObject result(Diagnostic diagnostic, List<String> codes) {
    List<JsonObject> related = new ArrayList<>();
    StringBuilder message = new StringBuilder(diagnostic.message());
    for (Diagnostic.Note note : diagnostic.notes()) {
      note.location()
          .ifPresentOrElse(
              at ->
                  related.add(
                      location(at)
                          .with("id", related.size())
                          .with("message", text(note.message()))),
              () -> message.append('\n').append(note.message()));
    }
    diagnostic.help().ifPresent(help -> message.append('\n').append(help));
    return JsonObject.of("ruleId", diagnostic.code())
        .with("ruleIndex", codes.indexOf(diagnostic.code()))
        .with("level", diagnostic.severity().name().toLowerCase(Locale.ROOT))
        .with("message", text(message.toString()))
        .with("locations", diagnostic.location().map(SarifReport::location).stream().toList())
        .with("relatedLocations", related);
  }

  private static JsonObject location(Location at) {
    JsonObject region =
        JsonObject.of("startLine", at.line())
            .with("startColumn", at.column())
            .with("endLine", at.endLine())
            .with("endColumn", at.endColumn());
    return JsonObject.of(
        "physicalLocation", JsonObject.of("artifactLocation", artifact(at)).with("region", region));
  }

  private static JsonObject artifact(Location at) {
    if (at.inStandardInput()) {
      return JsonObject.of("uri", "%3Cstdin%3E");
    }
    URI uri = HERE.relativize(at.file().toUri());
    // In a relative URI, a colon would end a scheme.
    return uri.isAbsolute()
        ? JsonObject.of("uri", uri.toASCIIString())
        : JsonObject.of("uri", uri.toASCIIString().replace(":", "%3A")).with("uriBaseId", ROOT);
  }

  private static JsonObject text(String text) {
    return JsonObject.of("text", text);
  }
}
