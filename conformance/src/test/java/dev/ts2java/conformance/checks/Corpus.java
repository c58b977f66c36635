package dev.ts2java.conformance.checks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The TypeScript files that the type checker is tested on. */
public final class Corpus {
  private Corpus() {}

  /** Valid and invalid code by topic, with each error marked on its line. */
  public static List<Path> checks() throws IOException {
    return in("src/test/checks");
  }

  /** Whole programs without an error. */
  public static List<Path> programs() throws IOException {
    return in("src/test/programs");
  }

  public static List<Path> all() throws IOException {
    return Stream.concat(checks().stream(), programs().stream()).toList();
  }

  private static List<Path> in(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      return files.sorted().toList();
    }
  }
}
