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
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs that parse with schemas do in Java what they do under Node, with the real libraries. */
@Tag("oracle")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SchemaProgramsOracleTest {
  private static final Path FOLDER = Tsc.HOME.resolve("schema-programs");

  private final Programs programs = new Programs("schema-programs");

  static List<String> names() throws IOException {
    try (Stream<Path> entries = Files.list(FOLDER)) {
      return entries.map(it -> it.getFileName().toString()).sorted().toList();
    }
  }

  static List<Path> models() throws IOException {
    return names().stream()
        .map(name -> FOLDER.resolve(name).resolve("model.ts"))
        .filter(Files::exists)
        .toList();
  }

  @BeforeAll
  void translateAll() throws IOException {
    names().forEach(name -> programs.add(packageOf(name), mainOf(name)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("names")
  void printsWhatNodePrints(String name) throws Exception {
    assertThat(programs.output(packageOf(name)))
        .isNotBlank()
        .isEqualTo(NodeRun.of(mainOf(name)).output());
  }

  @Test
  void passesTheNullnessChecker() {
    assertThat(programs.findings()).isEmpty();
  }

  /** The types are written from the schemas, and tsc's inference has the last word on them. */
  @ParameterizedTest
  @MethodSource("models")
  void hasThePropertiesAndNullStatesThatTscInfers(Path model, @TempDir Path folder)
      throws Exception {
    try (TranslatedPackage java = TranslatedPackage.withSchemas(model, folder)) {
      PackageJavaOracleTest.checkNullStates(model, java);
    }
  }

  private static Path mainOf(String name) {
    return FOLDER.resolve(name).resolve("main.ts");
  }

  private static String packageOf(String name) {
    return "schemas" + name.replace("-", "");
  }
}
