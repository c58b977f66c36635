package dev.ts2java.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The programs in {@code runs} and {@code option-runs} are valid, and their expected output is
 * Node's.
 */
@Tag("oracle")
class RunsOracleTest {
  private static Map<String, List<String>> errors;

  static List<Path> programs() throws IOException {
    try (Stream<Path> plain = Files.list(Path.of("src/test/runs"));
        Stream<Path> withOptions = Files.list(Path.of("src/test/option-runs"))) {
      return Stream.concat(plain, withOptions)
          .filter(Files::isDirectory)
          .sorted()
          .map(it -> it.resolve("main.ts"))
          .toList();
    }
  }

  @BeforeAll
  static void askTsc() throws Exception {
    errors = TscChecks.programErrors(programs());
  }

  @ParameterizedTest
  @MethodSource("programs")
  void tscAcceptsTheProgram(Path program) {
    assertThat(errors.get(TscChecks.name(program))).as("tsc's errors in %s", program).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void nodePrintsWhatIsExpected(Path program) throws Exception {
    NodeRun.of(program).assertRecordedIn(program.resolveSibling("expected.txt"));
  }
}
