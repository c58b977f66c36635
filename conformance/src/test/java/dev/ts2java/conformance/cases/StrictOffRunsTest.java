package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The strict programs under {@code src/test/runs} print the same with {@code strict} off. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class StrictOffRunsTest {
  /** With strict off, tsc refuses them too, since it then narrows unions less. */
  private static final Set<String> NEED_STRICT =
      Set.of("empty-narrowings", "json-trees", "result-pipeline", "schema-parsers");

  /** To bind arguments is refused where the result is of type any. */
  private static final String BINDS_ARGUMENTS = "bound-receivers";

  private static final String STRICT_BIND =
      "{\"compilerOptions\": {\"strict\": false, \"strictBindCallApply\": true}}";

  private final Programs programs = new Programs("strict-off-runs");

  static List<String> names() throws IOException {
    return RunsTest.names().stream()
        .filter(it -> !it.startsWith("legacy-") && !NEED_STRICT.contains(it))
        .toList();
  }

  @BeforeAll
  void translateAll() throws IOException {
    for (String name : names()) {
      Map<String, String> files = RunsTest.inputsOf(name);
      files.put("tsconfig.json", name.equals(BINDS_ARGUMENTS) ? STRICT_BIND : Programs.STRICT_OFF);
      programs.add(packageOf(name), files);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("names")
  void printsWhatNodePrints(String name) throws Exception {
    String packageName = packageOf(name);
    assertThat(programs.sources(packageName).get(packageName + "/package-info.java"))
        .contains("@NullUnmarked");
    assertThat(programs.output(packageName)).isEqualTo(RunsTest.expectedOf(name));
  }

  private static String packageOf(String name) {
    return "strictoff" + name.replace("-", "");
  }
}
