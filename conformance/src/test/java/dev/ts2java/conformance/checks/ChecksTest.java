package dev.ts2java.conformance.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The checker finds the errors that tsc was recorded to find, and no others. */
class ChecksTest {
  @ParameterizedTest
  @MethodSource("dev.ts2java.conformance.checks.Corpus#checks")
  void reportsTheMarkedErrors(Path file, @TempDir Path folder) throws IOException {
    List<Mark> marks = Mark.in(file);

    assertThat(marks).as("the marks of %s", file).isNotEmpty();
    assertThat(Checked.of(file, folder).differencesFrom(marks)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("dev.ts2java.conformance.checks.Corpus#programs")
  void acceptsAValidProgram(Path file, @TempDir Path folder) throws IOException {
    assertThat(Checked.of(file, folder).differencesFrom(List.of())).isEmpty();
  }
}
