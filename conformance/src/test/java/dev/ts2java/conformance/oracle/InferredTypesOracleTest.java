package dev.ts2java.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ts2java.frontend.Frontend;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.evaluation.Evaluation;
import dev.ts2java.frontend.program.LargeStack;
import dev.ts2java.frontend.program.ProgramLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Code that uses a schema library has tsc's errors, and infers tsc's types. */
@Tag("oracle")
class InferredTypesOracleTest {
  static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(Tsc.HOME.resolve("inferred"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("files")
  void checksAndEvaluatesAsTscDoes(Path file) throws Exception {
    JsonNode tsc = Tsc.run("describe.mjs", List.of("whole", file.toString()));
    List<String> errors =
        tsc.get("errors")
            .valueStream()
            .map(it -> it.asText().substring(file.toString().length() + 1).split(" ", 2)[0])
            .distinct()
            .toList();

    assertThat(linesWithFindings(file))
        .as("the lines with errors")
        .containsExactlyInAnyOrderElementsOf(errors);
    assertThat(new Evaluation(file, List.of(file)).wholeTypes())
        .isNotEmpty()
        .isEqualTo(Tsc.texts(tsc.get("types")));
  }

  /** What the check leaves undecided counts as a finding too. */
  private static List<String> linesWithFindings(Path file) {
    Diagnostics found = new Diagnostics();
    LargeStack.call(() -> Frontend.check(ProgramLoader.load(List.of(file), found), found));
    return found.all().stream()
        .filter(it -> it.isError() || it.problem().code().startsWith("TJ31"))
        .map(it -> String.valueOf(it.span().line()))
        .distinct()
        .toList();
  }
}
