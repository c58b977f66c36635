package dev.ts2java.conformance.cases;

import dev.ts2java.frontend.diagnostics.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * One entry of {@code src/test/refusals.txt}: a program that is refused, and the same after its way
 * out.
 */
record RefusalExample(Refusal kind, List<String> lines) {
  private static final Path FILE = Path.of("src", "test", "refusals.txt");
  private static final String HEADING = "=== ";

  static List<RefusalExample> all() throws IOException {
    List<RefusalExample> all = new ArrayList<>();
    for (String line : Files.readAllLines(FILE)) {
      if (line.startsWith(HEADING)) {
        all.add(
            new RefusalExample(
                Refusal.valueOf(line.substring(HEADING.length())), new ArrayList<>()));
      } else if (!all.isEmpty() && !line.isEmpty()) {
        all.get(all.size() - 1).lines().add(line);
      }
    }
    return all;
  }

  /** Records the errors that the programs of one group get now. */
  static void update(boolean withPackages) throws IOException {
    List<String> text =
        new ArrayList<>(
            Files.readAllLines(FILE).stream().takeWhile(it -> it.startsWith("#")).toList());
    for (RefusalExample it : all()) {
      text.addAll(List.of("", HEADING + it.kind()));
      if (it.needsPackages() != withPackages) {
        text.addAll(it.lines());
        continue;
      }
      it.lines().stream().filter(line -> !line.startsWith("!")).forEach(text::add);
      errorsOf(it.refused()).forEach(error -> text.add("! " + error));
    }
    Files.write(FILE, text);
  }

  /** The first line of each, which has its place and its message. */
  static List<String> errorsOf(Translation translation) {
    return translation.diagnostics().stream()
        .map(it -> it.lines().findFirst().orElseThrow())
        .filter(it -> it.matches("(.*: )?error .*"))
        .toList();
  }

  /** Whether it imports a package, which only the oracle tests have installed. */
  boolean needsPackages() {
    return lines.stream().anyMatch(it -> it.contains("from \"zod\""));
  }

  List<String> expected() {
    return marked("!");
  }

  Translation refused() {
    return translated("refused", marked(" -"));
  }

  Translation mended() {
    return translated("mended", marked(" +"));
  }

  private List<String> marked(String marks) {
    return lines.stream()
        .filter(it -> marks.indexOf(it.charAt(0)) >= 0)
        .map(it -> it.substring(2))
        .toList();
  }

  private Translation translated(String version, List<String> program) {
    Map<String, String> files = new TreeMap<>();
    List<String> flags = new ArrayList<>();
    String file = "main.ts";
    for (String line : program) {
      if (line.startsWith("@ ")) {
        file = line.substring(2);
      } else if (line.startsWith("$ ")) {
        flags.add(line.substring(2));
      } else {
        files.merge(file, line + "\n", String::concat);
      }
    }
    String name = version + "." + kind.name().toLowerCase(Locale.ROOT);
    return Translation.of(
        Path.of("target", needsPackages() ? "oracle" : "translations", name).toAbsolutePath(),
        name,
        files,
        flags);
  }

  @Override
  public String toString() {
    return kind.name();
  }
}
