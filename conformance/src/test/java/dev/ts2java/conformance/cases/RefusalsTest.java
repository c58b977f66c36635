package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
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

  /**
   * Only a gap between the analyses and the generator leads to an unplanned conversion, so an
   * example of one would be a fault to mend.
   */
  @Test
  void everyKindHasAnExample() throws IOException {
    assertThat(RefusalExample.all().stream().map(RefusalExample::kind).distinct())
        .containsExactlyInAnyOrderElementsOf(
            EnumSet.complementOf(EnumSet.of(Refusal.UNPLANNED_CONVERSION)));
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
  void anUnplannedConversionNamesBothTypes() {
    Span place = new Span(new SourceFile(Path.of("a.ts"), ""), 0, 0);
    assertThat(
            Refusal.UNPLANNED_CONVERSION
                .of(new Refusal.TypeName("Cat"), new Refusal.TypeName("Pet"))
                .said(place)
                .message())
        .isEqualTo(
            "Using 'Cat' as 'Pet' at this place, which the plan of the Java types has not foreseen, cannot be translated. Build a new object of type 'Pet' from its properties.");
  }

  @Test
  void aKindTakesOnlyItsOwnArguments() {
    assertThatIllegalArgumentException().isThrownBy(() -> Refusal.NOT_ITERABLE.of("Box"));
  }
}
