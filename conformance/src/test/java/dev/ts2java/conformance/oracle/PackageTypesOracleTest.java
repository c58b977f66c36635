package dev.ts2java.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.evaluation.Evaluation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each member of each type that a real package exports has tsc's modifiers and type. */
@Tag("oracle")
class PackageTypesOracleTest {
  /** These classes inherit the static members of {@code Error}, which we do not declare. */
  private static final Map<String, Set<String>> KNOWN_DIFFERENCES =
      Map.of("stripe", Set.of("Stripe#errors"));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "discord",
        "fest",
        "lambda",
        "notion",
        "octokit",
        "openapi",
        "schemas",
        "slack",
        "stripe",
        "typegram",
        "webhooks"
      })
  void evaluatesAsTscDoes(String name) throws Exception {
    Path entry = Tsc.entry(name);
    Map<String, String> expected = Tsc.describe("members", List.of(entry));
    Evaluation evaluation = new Evaluation(entry, List.of(entry));
    Map<String, String> actual = evaluation.members();

    Map<String, String> differences = new TreeMap<>();
    Stream.concat(expected.keySet().stream(), actual.keySet().stream())
        .filter(key -> !Objects.equals(expected.get(key), actual.get(key)))
        .forEach(
            key ->
                differences.put(key, "tsc: " + expected.get(key) + ", ours: " + actual.get(key)));
    assertThat(expected).isNotEmpty();
    assertThat(differences.keySet())
        .as("%s", differences)
        .isEqualTo(KNOWN_DIFFERENCES.getOrDefault(name, Set.of()));
    assertThat(evaluation.diagnostics())
        .as("all but unknown library types")
        .allMatch(it -> it.contains(" TJ3001 "));
    System.out.printf("%s: %d members and types compared%n", name, expected.size());
  }
}
