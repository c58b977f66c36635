package dev.ts2java.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.conformance.cases.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Published libraries, translated from their own source, do in Java what they do under Node. */
@Tag("oracle")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LibrariesOracleTest {
  private static final Path FOLDER = Tsc.HOME.resolve("libraries");

  private final Programs programs = new Programs("libraries");

  static List<String> names() throws IOException {
    try (Stream<Path> entries = Files.list(FOLDER)) {
      return entries.map(it -> it.getFileName().toString()).sorted().toList();
    }
  }

  @BeforeAll
  void translateAll() throws IOException {
    names().forEach(name -> programs.add(packageOf(name), driverOf(name)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("names")
  void printsWhatNodePrints(String name) throws Exception {
    assertThat(programs.output(packageOf(name)))
        .isNotBlank()
        .isEqualTo(NodeRun.of(driverOf(name)).output());
  }

  @Test
  void passesTheNullnessChecker() {
    assertThat(programs.findings()).isEmpty();
  }

  private static Path driverOf(String name) {
    return FOLDER.resolve(name).resolve("main.ts");
  }

  private static String packageOf(String name) {
    return name.replace("-", "");
  }
}
