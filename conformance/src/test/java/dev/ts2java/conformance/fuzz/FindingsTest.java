package dev.ts2java.conformance.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays what fuzzing has found. A file's last line is {@code // gives} and its error codes. */
class FindingsTest {
  static List<Path> findings() throws IOException {
    try (Stream<Path> files = Files.list(Findings.KEPT)) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("findings")
  void givesErrorsOrJavaThatCompiles(Path file) throws IOException {
    String text = Files.readString(file);
    ParserTarget.check(text);
    List<String> errors = PipelineTarget.check(text);
    assertThat(text)
        .endsWith("// gives " + (errors.isEmpty() ? "Java" : String.join(" ", errors)) + "\n");
  }
}
