package dev.ts2java.runtime.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.runtime.js.Json;
import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.TreeTokens;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replays the verdicts of the real libraries: the value, or each issue's code, path and words. */
final class RecordedSchemasTest {
  private static final Map<String, Library> LIBRARIES =
      Map.of(
          "zod", Library.zod(),
          "zod3", Library.zod3(),
          "valibot", Library.valibot(),
          "typeBox", Library.typeBox());

  @ParameterizedTest
  @ValueSource(strings = {"recorded-rules.jsonl", "recorded-formats.jsonl"})
  void givesTheVerdictsOfTheLibraries(String file) throws IOException {
    List<String> differences = new ArrayList<>();
    int count = 0;
    TimeZone own = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    try (InputStream in = RecordedSchemasTest.class.getResourceAsStream(file)) {
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        count += replay((List<?>) Json.parse(line), differences);
      }
    } finally {
      TimeZone.setDefault(own);
    }
    assertThat(count).isGreaterThan(1000);
    assertThat(differences).isEmpty();
  }

  static int replay(List<?> line, List<String> differences) {
    Schema<Object> schema =
        new RecordedRules(LIBRARIES.get(line.get(0))).of((List<?>) line.get(1)).as(Object.class);
    List<?> cases = (List<?>) line.get(2);
    for (Object recorded : cases) {
      Object input = ((List<?>) recorded).get(0);
      Object expected = ((List<?>) recorded).get(1);
      for (Object actual : List.of(verdict(schema.safeParse(input)), streamed(schema, input))) {
        if (!actual.equals(expected)) {
          differences.add(
              String.join(
                  "\n  ",
                  Json.stringify(line.subList(0, 2)),
                  "input    " + Json.stringify(input),
                  "expected " + Json.stringify(expected),
                  "actual   " + Json.stringify(actual)));
          break;
        }
      }
    }
    return cases.size();
  }

  private static Object verdict(ParseResult<Object> result) {
    return result.success() ? accepted(result.data()) : refused(result.issues());
  }

  private static Object streamed(Schema<Object> schema, Object input) {
    try {
      return accepted(Schema.read(schema, Input.of(new TreeTokens(input, null))));
    } catch (Mismatch failure) {
      return refused(SchemaException.in(failure).orElseThrow().issues());
    }
  }

  private static Object accepted(Object value) {
    return Json.parse(Json.stringify(Collections.singletonList(value)));
  }

  private static Object refused(List<Issue> issues) {
    return Map.of("issues", issues.stream().map(RecordedSchemasTest::spelled).toList());
  }

  private static String spelled(Issue issue) {
    String path = issue.path().stream().map(String::valueOf).collect(Collectors.joining("."));
    return issue.code() + " " + path + ": " + issue.message();
  }
}
