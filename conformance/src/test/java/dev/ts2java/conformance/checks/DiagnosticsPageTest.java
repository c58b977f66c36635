package dev.ts2java.conformance.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.diagnostics.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps {@code docs/diagnostics.md} in step with the catalogue and with what the tool prints. */
class DiagnosticsPageTest {
  /** These need a link, a permission, bytes, an installation, much text or a fault of ours. */
  private static final List<String> TOLD_IN_WORDS =
      List.of(
          "TJ1001", "TJ2002", "TJ2005", "TJ2021", "TJ2030", "TJ4003", "TJ4101", "TJ4102", "TJ4103",
          "TJ4201", "TJ4202", "TJ4301", "TS2726", "TS5083");

  @TempDir Path folder;

  @Test
  void listsEachCodeOnceWithItsSeverity() throws IOException {
    assertThat(Example.all().stream().map(it -> it.code() + " " + it.severity()))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Problem.values())
                .map(it -> it.code() + " " + it.severity().name().toLowerCase(Locale.ROOT))
                .distinct()
                .toList());
  }

  @Test
  void tellsFewExamplesInWords() throws IOException {
    assertThat(Example.all().stream().filter(it -> !it.isRunnable()).map(Example::code))
        .containsExactlyInAnyOrderElementsOf(TOLD_IN_WORDS);
  }

  static Stream<Example> runnable() throws IOException {
    return Example.all().stream().filter(it -> it.isRunnable() && !it.needsPackages());
  }

  @ParameterizedTest
  @MethodSource("runnable")
  void givesItsCode(Example example) throws IOException {
    assertThat(example.outputIn(folder))
        .as("%s", example)
        .contains(example.severity() + " " + example.code() + ": ");
  }

  @Test
  void opensWithRealOutput() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("user.ts"),
            """
            interface User { name?: string }
            export const size = (user: User) => user.name.length;
            """);

    assertThat(
            Example.output(List.of("check", file.toString())).replace(file.toString(), "user.ts"))
        .isEqualTo(
            Files.readString(Example.PAGE).split("```\n", -1)[1] + "Checked 1 file: 1 error.\n");
  }
}
