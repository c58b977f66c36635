package dev.ts2java.cli;

import dev.ts2java.translator.Diagnostic;
import dev.ts2java.translator.Diagnostic.Location;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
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

  /**
   * GitHub refuses a result without a location, so one without a place is put on {@code subject}.
   */
  static void print(List<Diagnostic> diagnostics, Path subject, PrintWriter out) {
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
            .with("results", diagnostics.stream().map(it -> result(it, codes, subject)).toList());
    JsonObject.print(
        JsonObject.of("$schema", SCHEMA).with("version", "2.1.0").with("runs", List.of(run)), out);
  }

  private static JsonObject rule(Diagnostic diagnostic) {
    return JsonObject.of("id", diagnostic.code())
        .with("shortDescription", text(diagnostic.title()));
  }

  private static JsonObject result(Diagnostic diagnostic, List<String> codes, Path subject) {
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
        .with(
            "locations",
            List.of(
                diagnostic.location().map(SarifReport::location).orElseGet(() -> startOf(subject))))
        .with("relatedLocations", related);
  }

  private static JsonObject location(Location at) {
    JsonObject region =
        JsonObject.of("startLine", at.line())
            .with("startColumn", at.column())
            .with("endLine", at.endLine())
            .with("endColumn", at.endColumn());
    return location(artifact(at), region);
  }

  private static JsonObject startOf(Path file) {
    return location(
        file.equals(CheckCommand.STANDARD_INPUT)
            ? standardInput()
            : artifact(file.toAbsolutePath().normalize()),
        JsonObject.of("startLine", 1));
  }

  private static JsonObject location(JsonObject artifact, JsonObject region) {
    return JsonObject.of(
        "physicalLocation", JsonObject.of("artifactLocation", artifact).with("region", region));
  }

  private static JsonObject artifact(Location at) {
    return at.inStandardInput() ? standardInput() : artifact(at.file());
  }

  private static JsonObject standardInput() {
    return JsonObject.of("uri", "%3Cstdin%3E");
  }

  private static JsonObject artifact(Path file) {
    URI relative = HERE.relativize(file.toUri());
    URI uri = relative.toString().isEmpty() ? URI.create(".") : relative;
    // In a relative URI, a colon would end a scheme.
    return uri.isAbsolute()
        ? JsonObject.of("uri", uri.toASCIIString())
        : JsonObject.of("uri", uri.toASCIIString().replace(":", "%3A")).with("uriBaseId", ROOT);
  }

  /** A single brace would start a placeholder (SARIF 2.1.0, 3.11.5). */
  private static JsonObject text(String text) {
    return JsonObject.of("text", text.replace("{", "{{").replace("}", "}}"));
  }
}
