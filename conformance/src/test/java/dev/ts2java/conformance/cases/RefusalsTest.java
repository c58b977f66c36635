package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Refusal;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each kind of refusal has an example with its whole message, and a way out that works. {@code
 * -Dupdate} records the messages.
 */
class RefusalsTest {
  @BeforeAll
  static void update() throws IOException {
    if (Boolean.getBoolean("update")) {
      RefusalExample.update(false);
    }
  }

  static List<RefusalExample> examples() throws IOException {
    return RefusalExample.all().stream().filter(it -> !it.needsPackages()).toList();
  }

  @Test
  void everyKindHasAnExample() throws IOException {
    assertThat(RefusalExample.all().stream().map(RefusalExample::kind).distinct())
        .containsExactlyInAnyOrder(Refusal.values());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void isRefusedInTheWordsOfItsKind(RefusalExample example) {
    assertRefused(example);
  }

  static void assertRefused(RefusalExample example) {
    List<String> errors = RefusalExample.errorsOf(example.refused());
    String words =
        Problem.UNTRANSLATABLE.at(null, example.kind().what(), example.kind().wayOut()).message();
    assertThat(errors).isEqualTo(example.expected());
    assertThat(errors)
        .anyMatch(
            Pattern.compile(
                    "TJ3201: " + Pattern.quote(words).replaceAll("\\{\\d}", "\\\\E.+\\\\Q") + "$")
                .asPredicate());
  }

  @Test
  void everyWayOutGivesJavaThatCompiles() throws IOException {
    assertMended("refusals", examples());
  }

  static void assertMended(String name, List<RefusalExample> examples) throws IOException {
    Map<String, String> sources = new TreeMap<>();
    Map<Refusal, List<String>> errors = new TreeMap<>();
    for (RefusalExample example : examples) {
      Translation mended = example.mended();
      sources.putAll(mended.sources());
      if (mended.files().isEmpty()) {
        errors.put(example.kind(), RefusalExample.errorsOf(mended));
      }
    }
    assertThat(errors).isEmpty();
    Compiled.of(name, sources);
  }

  @Test
  void aKindTakesOnlyItsOwnArguments() {
    assertThatIllegalArgumentException().isThrownBy(() -> Refusal.OBJECT_LITERAL.of("Box"));
  }
}
