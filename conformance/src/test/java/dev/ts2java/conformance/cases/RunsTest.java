package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The folders under {@code src/test/runs} do in Java what they do under Node. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RunsTest {
  private static final Path FOLDER = Path.of("src", "test", "runs");
  private static final boolean UPDATE = Boolean.getBoolean("update");

  private final Programs programs = new Programs("runs");

  static List<String> names() throws IOException {
    try (Stream<Path> entries = Files.list(FOLDER)) {
      return entries
          .filter(Files::isDirectory)
          .map(it -> it.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  static Map<String, String> inputsOf(String name) {
    Map<String, String> files = Folders.read(FOLDER.resolve(name));
    files.keySet().removeIf(path -> !path.endsWith(".ts") && !path.equals("tsconfig.json"));
    return files;
  }

  static String expectedOf(String name) throws IOException {
    return Files.readString(FOLDER.resolve(name).resolve("expected.txt"));
  }

  @BeforeAll
  void translateAll() throws IOException {
    for (String name : names()) {
      programs.add(packageOf(name), inputsOf(name), "--release=" + OutputRelease.NUMBER);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("names")
  void printsWhatNodePrints(String name) throws Exception {
    assertThat(programs.output(packageOf(name))).isEqualTo(expectedOf(name));
  }

  @Test
  void passesTheNullnessChecker() {
    assertThat(programs.findings()).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("names")
  void givesTheCommittedJava(String name) {
    Path folder = FOLDER.resolve(name).resolve("java");
    Map<String, String> actual = programs.sources(packageOf(name));
    if (UPDATE) {
      Folders.replace(folder, actual);
    }
    Map<String, String> expected = Folders.read(folder);
    assertThat(actual.keySet()).as("the files that -Dupdate records").isEqualTo(expected.keySet());
    expected.forEach(
        (path, text) ->
            assertThat(actual.get(path)).as("%s, which -Dupdate records", path).isEqualTo(text));
  }

  private static String packageOf(String name) {
    return name.replace("-", "");
  }
}
