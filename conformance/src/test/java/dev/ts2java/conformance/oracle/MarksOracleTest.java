package dev.ts2java.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.conformance.checks.Corpus;
import dev.ts2java.conformance.checks.Mark;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@code ChecksTest} expects is what tsc gives. */
@Tag("oracle")
class MarksOracleTest {
  private static Map<String, List<Mark>> errors;

  @BeforeAll
  static void askTsc() throws Exception {
    errors = TscChecks.errors(Corpus.all());
  }

  @ParameterizedTest
  @MethodSource("dev.ts2java.conformance.checks.Corpus#checks")
  void tscReportsTheMarkedErrors(Path file) throws Exception {
    assertThat(Mark.in(file))
        .as("the marks of %s, which `node target/oracle/mark.mjs FILE` rewrites", file)
        .containsExactlyElementsOf(errors.get(TscChecks.name(file)));
  }

  @ParameterizedTest
  @MethodSource("dev.ts2java.conformance.checks.Corpus#programs")
  void tscAcceptsTheProgram(Path file) {
    assertThat(errors.get(TscChecks.name(file))).as("tsc's errors in %s", file).isEmpty();
  }
}
