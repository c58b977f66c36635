package dev.ts2java.conformance.cases;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Models at the limits of the JVM and of file systems, whose Java is too long to record. */
class LargeModelsTest {
  private final Jacksons jacksons = new Jacksons();

  /** A double takes two of a constructor's 255 slots, and {@code this} takes one. */
  @Test
  void objectsOnBothSidesOfTheConstructorLimit() throws IOException {
    String model =
        """
        export interface Fits { %s }
        export interface Wide extends Fits { last: string | null; note?: string | null }
        export interface Wider extends Wide { note: string }
        """
            .formatted(repeat(127, i -> "p" + i + ": number", "; "));
    String numbers = repeat(127, i -> "\"p" + i + "\":" + i, ",");
    Output output = Output.of("wide", model);

    keeps(output.load("Fits"), "{" + numbers + "}");
    keeps(output.load("Wide"), "{" + numbers + ",\"last\":null}");
    keeps(output.load("Wide"), "{" + numbers + ",\"last\":\"z\",\"note\":null}");
    keeps(output.load("Wider"), "{" + numbers + ",\"last\":null,\"note\":\"n\"}");
    assertThat(jacksons.refusal(output.load("Wide"), "{" + numbers + "}"))
        .isEqualTo("$.last: expected a string or null, found nothing");
  }

  @Test
  void enumOfThreeThousandValues() throws IOException {
    String model = "export type Icon = " + repeat(3000, i -> "\"icon-" + i + "\"", " | ");
    Class<?> icon = Output.of("largeenum", model).load("Icon");

    keeps(icon, "\"icon-0\"");
    keeps(icon, "\"icon-2999\"");
    assertThat(jacksons.refusal(icon, "\"icon-3000\""))
        .startsWith("$: expected ")
        .endsWith(", found \"icon-3000\"")
        .hasSizeLessThan(300);
  }

  /** A class file's name, which holds those of the classes around it, may have 255 bytes. */
  @Test
  void longNamesNestedDeeply() throws IOException {
    IntFunction<String> key = i -> "\"a_rather_long_property_name_at_level_" + i + "\"";
    String model =
        "export interface Deep "
            + repeat(20, i -> "{ " + key.apply(i) + "?: ", "")
            + "string"
            + " }".repeat(20)
            + "\nexport interface "
            + "Long".repeat(70)
            + " { 名: { "
            + "名".repeat(100)
            + "?: { id: string } } }";
    Output output = Output.of("longnames", model);

    keeps(
        output.load("Deep"),
        repeat(20, i -> "{" + key.apply(i) + ":", "") + "\"end\"" + "}".repeat(20));
    keeps(output.load("Long".repeat(70)), "{\"名\":{\"" + "名".repeat(100) + "\":{\"id\":\"a\"}}}");
  }

  private void keeps(Class<?> type, String json) throws IOException {
    jacksons.assertWritesBack(type, json, json);
  }

  private static String repeat(int times, IntFunction<String> part, String separator) {
    return IntStream.range(0, times).mapToObj(part).collect(joining(separator));
  }

  private record Output(Translation translation, Compiled compiled) {
    static Output of(String name, String model) throws IOException {
      Translation translation = Translation.of(name, model);
      assertThat(translation.diagnostics()).isEmpty();
      return new Output(translation, Compiled.of(name, translation.sources()));
    }

    Class<?> load(String type) {
      return compiled.load(translation.javaName(type));
    }
  }
}
