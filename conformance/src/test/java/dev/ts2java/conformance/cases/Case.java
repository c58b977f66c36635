package dev.ts2java.conformance.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder under {@code src/test/cases}, whose README gives the layout. */
record Case(Path folder) {
  static List<Case> all() throws IOException {
    try (Stream<Path> entries = Files.list(Path.of("src", "test", "cases"))) {
      return entries.filter(Files::isDirectory).sorted().map(Case::new).toList();
    }
  }

  String packageName() {
    return toString().replace("-", "");
  }

  Path expected() {
    return folder.resolve("expected");
  }

  Path values() {
    return folder.resolve("values.txt");
  }

  Translation translate() {
    return translate(packageName(), List.of());
  }

  Translation translate(String packageName, List<String> moreFlags) {
    SortedMap<String, String> files = Folders.read(folder);
    List<String> flags =
        Stream.concat(files.getOrDefault("flags.txt", "").lines(), moreFlags.stream()).toList();
    files.keySet().removeIf(path -> !path.endsWith(".ts") && !path.endsWith("config.json"));
    return Translation.of(packageName, files, flags);
  }

  /** The hand-written Java that uses the output, if the case has any. */
  Map<String, String> usage() {
    String text = Folders.read(folder).get("Usage.java");
    return text == null ? Map.of() : Map.of(packageName() + "/Usage.java", text);
  }

  /** A translation as the files of {@link #expected}. */
  static SortedMap<String, String> recorded(Translation translation) {
    SortedMap<String, String> files = new TreeMap<>(translation.files());
    if (!translation.diagnostics().isEmpty()) {
      files.put("diagnostics.txt", String.join("\n", translation.diagnostics()) + "\n");
    }
    return files;
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
