package dev.ts2java.frontend.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Each paragraph of {@code diagnostics.txt} is a {@link CaseFile}, and then after {@code ! } each
 * whole message that evaluating its exports gives.
 */
class TypeDiagnosticsTest {
  private static final Path CASES =
      Path.of("src/test/resources/dev/ts2java/frontend/evaluation/diagnostics.txt");

  @TestFactory
  Stream<DynamicTest> messages(@TempDir Path folder) throws IOException {
    return Stream.of(Files.readString(CASES).split("\n\n", -1))
        .map(
            text -> dynamicTest(text.lines().findFirst().orElseThrow(), () -> check(text, folder)));
  }

  private static void check(String text, Path folder) throws IOException {
    List<String> expected =
        text.lines().filter(it -> it.startsWith("! ")).map(it -> it.substring(2)).toList();
    String source = text.replaceAll("(?m)^! .*", "");
    Evaluation evaluation =
        CaseFile.unpack(source, Files.createTempDirectory(folder, "case")).evaluation();
    evaluation.wholeTypes();
    assertThat(evaluation.diagnostics()).as(source).isNotEmpty().isEqualTo(expected);
  }
}
