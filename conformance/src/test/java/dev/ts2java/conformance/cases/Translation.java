package dev.ts2java.conformance.cases;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ts2java.translator.Diagnostic;
import dev.ts2java.translator.Option;
import dev.ts2java.translator.Options;
import dev.ts2java.translator.Ts2Java;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What one run of the translator wrote and said.
 *
 * @param files the Java files and the manifest
 * @param diagnostics with paths relative to the input
 */
record Translation(SortedMap<String, String> files, List<String> diagnostics) {
  private static final String MANIFEST = "ts2java.json";

  static Translation of(String packageName, String model) {
    return of(packageName, Map.of("model.ts", model), List.of());
  }

  /** Works in {@code target/translations/PACKAGE}, which stays there to be read after a failure. */
  static Translation of(String packageName, Map<String, String> inputs, List<String> flags) {
    return of(
        Path.of("target", "translations", packageName).toAbsolutePath(),
        packageName,
        inputs,
        flags);
  }

  /** The same in another folder, such as one that has packages installed above it. */
  static Translation of(
      Path folder, String packageName, Map<String, String> inputs, List<String> flags) {
    Folders.replace(folder, inputs);
    Options.Builder options = Options.builder(List.of(folder), folder.resolve("out"), packageName);
    if (inputs.containsKey(Options.CONFIG_FILE)) {
      options.configFile(folder.resolve(Options.CONFIG_FILE));
    }
    for (String flag : flags) {
      String[] parts = flag.split("=", 2);
      Option option =
          Stream.of(Option.values())
              .filter(it -> it.flag().equals(parts[0]))
              .findFirst()
              .orElseThrow();
      options.set(option, parts.length == 1 ? "true" : parts[1]);
    }
    return of(options, folder);
  }

  /** The same for a file that stays where it is, among the packages that it imports. */
  static Translation of(String packageName, Path file) {
    Path folder = Path.of("target", "translations", packageName).toAbsolutePath();
    Folders.replace(folder, Map.of());
    return of(Options.builder(List.of(file), folder.resolve("out"), packageName), folder);
  }

  private static Translation of(Options.Builder options, Path folder) {
    List<String> diagnostics =
        Ts2Java.translate(options.build()).diagnostics().stream()
            .map(Diagnostic::toString)
            .map(line -> line.replace(folder + File.separator, ""))
            .toList();
    return new Translation(Folders.read(folder.resolve("out")), diagnostics);
  }

  SortedMap<String, String> sources() {
    SortedMap<String, String> sources = new TreeMap<>(files);
    sources.remove(MANIFEST);
    return sources;
  }

  /** The manifest's entries for types. */
  List<JsonNode> types() {
    try {
      return new ObjectMapper().readTree(files.get(MANIFEST)).get("types").valueStream().toList();
    } catch (JsonProcessingException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The canonical name of a TypeScript type's class. */
  String javaName(String type) {
    return types().stream()
        .filter(entry -> entry.get("name").asText().equals(type))
        .map(entry -> entry.get("java").asText())
        .findFirst()
        .orElseThrow(() -> new AssertionError("The manifest has no type " + type));
  }
}
