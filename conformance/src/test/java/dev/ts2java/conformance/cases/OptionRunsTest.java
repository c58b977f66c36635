package dev.ts2java.conformance.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Ts2Java;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Code prints what it does under Node, under the options that change the classes which it uses. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OptionRunsTest {
  private static final Path FOLDER = Path.of("src", "test", "option-runs");

  private final Programs programs = new Programs("option-runs");

  @BeforeAll
  void translateAll() throws IOException {
    for (String name : List.of("mapped-classes", "newer-server", "no-jackson")) {
      programs.add(
          name.replace("-", ""),
          Map.of("main.ts", read(name, "main.ts")),
          read(name, "flags.txt").lines().toArray(String[]::new));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mapped-classes", "newer-server"})
  void printsWhatNodePrints(String name) throws Exception {
    assertThat(programs.output(name.replace("-", ""))).isEqualTo(read(name, "expected.txt"));
  }

  @Test
  void runsWithoutAnyJarOfJacksons() throws IOException {
    List<String> command = new ArrayList<>(programs.command("nojackson"));
    command.set(
        2,
        Stream.concat(
                Stream.of(Path.of("target", "compiled", "option-runs")),
                Ts2Java.classpath().stream())
            .map(Path::toString)
            .filter(it -> !it.contains("jackson-"))
            .collect(Collectors.joining(File.pathSeparator)));

    Process run = new ProcessBuilder(command).redirectErrorStream(true).start();
    assertThat(new String(run.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo(read("no-jackson", "expected.txt"));
    assertThat(programs.sources("nojackson").values()).noneMatch(it -> it.contains("fasterxml"));
  }

  @Test
  void passesTheNullnessChecker() {
    assertThat(programs.findings()).isEmpty();
  }

  @Test
  void everyOtherProgramPrintsTheSameWhenReadingIsLenient() throws Exception {
    Programs lenient = new Programs("lenient-runs");
    for (String name : RunsTest.names()) {
      lenient.add(
          name.replace("-", ""), RunsTest.inputsOf(name), "--lenient", "--unknown-properties=keep");
    }
    for (String name : RunsTest.names()) {
      assertThat(lenient.output(name.replace("-", "")))
          .as(name)
          .isEqualTo(RunsTest.expectedOf(name));
    }
  }

  private static String read(String name, String file) throws IOException {
    return Files.readString(FOLDER.resolve(name).resolve(file));
  }
}
