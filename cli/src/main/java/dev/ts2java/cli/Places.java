package dev.ts2java.cli;

import dev.ts2java.translator.Diagnostic.Location;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** How reports name files. */
final class Places {
  static final String STANDARD_INPUT = "<stdin>";
  static final Path HERE = Path.of("").toAbsolutePath();

  private Places() {}

  static String absolute(Location at) {
    return at.inStandardInput() ? STANDARD_INPUT : at.file().toString();
  }

  /** The file that stands for a whole run: the first input, or its tsconfig.json. */
  static Path subjectOf(List<Path> inputs) {
    Path first = inputs.get(0);
    Path project = first.resolve("tsconfig.json");
    return Files.isRegularFile(project) ? project : first;
  }
}
