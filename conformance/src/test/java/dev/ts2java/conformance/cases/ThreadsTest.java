package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The modules under {@code src/test/threads}, as the Java beside them calls them on threads. */
class ThreadsTest {
  private static CalledModules modules;

  @BeforeAll
  static void translate() throws IOException {
    modules = CalledModules.in("threads", "--bind=whileLoading=threads.Callers.whileLoading");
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
  void aNoteForEachModuleNamesWhatTakesItsLock() {
    assertThat(modules.translation().diagnostics())
        .filteredOn(it -> !it.contains("TJ3007"))
        .map(it -> it.replaceFirst(" For calls that.*", ""))
        .containsExactlyInAnyOrder(
            "ids.ts:14:61: note TJ3220: Threads take turns in the function at line 14, 'next', 'remember', 'words', 'during', 'ids', 'nextAfterAMicrotask', 'nextAfter', 'nextAfterATimer', 'duringAsync', 'nextWithRetry' and 'new User', to guard state that changes: 'WORD', 'counter', 'made', 'seen' and 'ticks'.",
            "late.ts:4:1: note TJ3220: Threads take turns in 'load' and 'Loader.load', to guard state that changes: 'loads'.",
            "stock.ts:5:1: note TJ3220: Threads take turns in 'during', 'report', 'highWord', 'descend' and 'Jobs.run', to guard state that changes: 'BYTES', 'stock' and the objects of 'Jobs'.");
  }

  @Test
  void theLockedCodePassesTheNullnessChecker() {
    Map<String, String> sources = new TreeMap<>(modules.translation().sources());
    sources.remove("threads/Late.java");
    sources.remove("threads/Loader.java");
    assertThat(NullnessChecker.findings(sources)).isEmpty();
  }

  @Test
  void argumentsOfSuperThatCannotBeGuardedGetAWarning() {
    String source =
        """
        let made = 0;
        export class A { constructor(readonly n: number) {} }
        export class B extends A { constructor(n: number) { super(++made + n); n = 0; } }
        """;
    assertThat(Translation.of("unguarded", source).diagnostics())
        .anyMatch(it -> it.startsWith("model.ts:3:28: warning TJ3221"));
  }
}
