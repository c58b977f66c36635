package dev.ts2java.conformance.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.conformance.cases.Programs;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Times translated libraries on the JVM, and their originals on Node, each in a process of its own
 * with default options. It only runs where it is named, and asserts the results, not the times.
 */
class LibrariesBenchmark {
  @ParameterizedTest
  @ValueSource(
      strings = {"diff-match-patch", "css-what", "comment-parser", "sourcemap-codec", "base64"})
  void compare(String name) throws Exception {
    Path driver = Tsc.HOME.resolve("benchmarks").resolve(name).resolve("main.ts");
    Programs programs = new Programs("benchmark");
    programs.add("benchmark", driver);
    Process jvm =
        new ProcessBuilder(programs.command("benchmark"))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    List<String> java =
        List.of(new String(jvm.getInputStream().readAllBytes(), UTF_8).strip().split(" ", -1));
    List<String> node = List.of(NodeRun.of(driver).output().strip().split(" ", -1));
    assertThat(java.get(0)).as("the checksum").isEqualTo(node.get(0));
    double ours = Double.parseDouble(java.get(1));
    double theirs = Double.parseDouble(node.get(1));
    System.out.printf(
        "%-18s Java %7.3f ms   Node %7.3f ms   ratio %.2f%n", name, ours, theirs, ours / theirs);
  }
}
