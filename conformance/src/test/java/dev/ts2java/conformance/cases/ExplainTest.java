package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import dev.ts2java.runtime.js.JsError;
import dev.ts2java.translator.ExplainOptions;
import dev.ts2java.translator.Ts2Java;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The whole output of {@code explain}, which {@code -Dupdate} records, and what its rules claim.
 */
class ExplainTest {
  @ParameterizedTest
  @CsvSource({
    "model.ts, model.txt, TEXT, false",
    "model.ts, model.md, MARKDOWN, false",
    "model.ts, model.json, JSON, false",
    "fragment.ts, fragment.txt, TEXT, false",
    "hostile.ts, hostile.md, MARKDOWN, false",
    "migration.ts, migration.txt, TEXT, true",
    "migration.ts, migration.json, JSON, true"
  })
  void printsWhatIsRecorded(
      String input, String output, ExplainOptions.Format format, boolean compareStrict)
      throws IOException {
    String actual =
        Explained.as(
            format,
            Explained.options(Explained.FOLDER.resolve(input), "model").build(),
            compareStrict);
    Path recorded = Explained.FOLDER.resolve(output);
    if (Boolean.getBoolean("update")) {
      Files.writeString(recorded, actual);
    }
    assertThat(actual).isEqualTo(Files.readString(recorded));
  }

  @Test
  void theJavaThrowsWhatItsRuleSays() throws Exception {
    Path input = Explained.FOLDER.resolve("wrong.ts");
    JsonNode report = Explained.json(Explained.options(input, "wrong").build());
    Class<?> module =
        Compiled.of("explained-wrong", Translation.of("wrong", input.toAbsolutePath()).sources())
            .load("wrong.Wrong");
    List<Method> functions =
        Stream.of(module.getDeclaredMethods())
            .filter(it -> Modifier.isPublic(it.getModifiers()))
            .toList();

    assertThat(functions).hasSize(14);
    for (Method function : functions) {
      String rule = function.getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
      String owner = rule.equals("erased-cast") ? "pass" : function.getName();
      Throwable thrown = catchThrowable(() -> function.invoke(null)).getCause();
      String said = report.at("/rules/" + rule + "/java/whenWrong").asText();

      assertThat(
              report
                  .get("unchecked")
                  .valueStream()
                  .filter(it -> it.get("symbol").asText().split("\\.", -1)[0].equals(owner))
                  .map(it -> it.get("rule").asText()))
          .as(owner)
          .contains(rule);
      assertThat(said)
          .as(rule)
          .containsAnyOf(
              thrown.getClass().getSimpleName(),
              thrown instanceof JsError ? "else a JsError." : thrown.getClass().getName());
      if (said.contains("names")) {
        assertThat(thrown).as(rule).hasMessageContaining("wrong.ts:");
      }
    }
  }

  @Test
  void thePageListsEveryRule() throws IOException {
    Properties words = new Properties();
    try (InputStream in = Ts2Java.class.getResourceAsStream("explain/rules.properties")) {
      words.load(in);
    }
    String page = Files.readString(Path.of("../docs/explain.md"));

    assertThat(words.stringPropertyNames().stream().filter(it -> !it.contains(".")))
        .isNotEmpty()
        .allSatisfy(rule -> assertThat(page).contains("`" + rule + "`"));
  }
}
