package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Under {@code --async blocking}: the programs that have async code, and the modules under {@code
 * src/test/blocking} as the Java beside them calls them.
 */
class BlockingTest {
  private static final String FLAG = "--async=blocking";
  private static final Programs PROGRAMS = new Programs("blocking-runs");

  private static CalledModules modules;

  @BeforeAll
  static void translate() throws IOException {
    for (String name : programs()) {
      PROGRAMS.add(name.replace("-", ""), RunsTest.inputsOf(name), FLAG);
    }
    modules = CalledModules.in("blocking", FLAG);
  }

  static List<String> programs() throws IOException {
    return RunsTest.names().stream()
        .filter(
            name ->
                RunsTest.inputsOf(name).values().stream()
                    .anyMatch(it -> it.contains("async ") || it.contains("Promise")))
        .toList();
  }

  /**
   * One program counts the microtasks between its other lines, and a plain call takes none. Another
   * waits for a timer in an imported module, which this form says that it cannot do.
   */
  @ParameterizedTest(name = "{0}")
  @MethodSource("programs")
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void printsWhatNodePrints(String name) throws Exception {
    if (name.equals("awaiting-import")) {
      assertThatThrownBy(() -> PROGRAMS.output("awaitingimport"))
          .rootCause()
          .hasMessageStartingWith("A module cannot wait for a promise while Java loads its class");
      return;
    }
    String printed = PROGRAMS.output(name.replace("-", ""));
    String expected = RunsTest.expectedOf(name);
    if (name.equals("using-declarations")) {
      assertThat(ticksApart(printed)).isEqualTo(ticksApart(expected));
    } else {
      assertThat(printed).isEqualTo(expected);
    }
  }

  private static List<List<String>> ticksApart(String output) {
    return Stream.of(true, false)
        .map(ticks -> output.lines().filter(it -> it.startsWith("tick ") == ticks).toList())
        .toList();
  }

  @Test
  void passesTheNullnessChecker() {
    assertThat(PROGRAMS.findings()).isEmpty();
  }

  static Stream<String> scenarios() {
    return modules.scenarios();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("scenarios")
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void holds(String scenario) throws Throwable {
    modules.run(scenario);
  }

  @Test
  void aRaceThatJavaCanJoinGetsAWarning() {
    assertThat(modules.translation().diagnostics())
        .filteredOn(it -> it.contains("TJ3230"))
        .singleElement()
        .asString()
        .startsWith("shop.ts:13:10: warning");
  }

  @Test
  void anAwaitedCallIsAPlainOne() {
    String source =
        """
        export async function size(load: (id: string) => Promise<string>): Promise<number> {
          const text = await load("a");
          return text.length;
        }
        """;
    assertThat(Translation.of("plain", Map.of("main.ts", source), List.of(FLAG)).sources())
        .extractingByKey("plain/Main.java")
        .asString()
        .contains("public static double size(Function<String, String> load) {")
        .doesNotContain("dev.ts2java.runtime", "Future");
  }
}
