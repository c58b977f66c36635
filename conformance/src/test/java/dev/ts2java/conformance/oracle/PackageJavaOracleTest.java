package dev.ts2java.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ts2java.runtime.Nullish;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** Real packages become Java that compiles cleanly, has tsc's null states and carries real JSON. */
@Tag("oracle")
class PackageJavaOracleTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"discord", "fest", "lambda", "notion", "openapi", "schemas", "slack", "typegram"})
  void hasTheNullStatesOfTsc(String name) throws Exception {
    try (TranslatedPackage java = new TranslatedPackage(Tsc.entry(name), folder)) {
      checkNullStates(Tsc.entry(name), java);
    }
  }

  @Test
  void webhooksHaveTheNullStatesOfTscAndCarryGitHubsPayloads() throws Exception {
    try (TranslatedPackage java = new TranslatedPackage(Tsc.entry("webhooks"), folder)) {
      checkNullStates(Tsc.entry("webhooks"), java);
      checkPayloads(java);
    }
  }

  static void checkNullStates(Path entry, TranslatedPackage java) throws Exception {
    String name = Tsc.HOME.relativize(entry).toString();
    List<String> wrong = new ArrayList<>();
    int compared = 0;
    for (JsonNode type : Tsc.run("null-states.mjs", List.of(entry.toString()))) {
      String owner = type.get("name").asText();
      for (Map.Entry<String, String> it : Tsc.texts(type.get("states")).entrySet()) {
        String state =
            stateOf(java.accessor(Path.of(type.get("source").asText()), owner, it.getKey()));
        if (!state.equals(it.getValue())) {
          wrong.add("%s.%s is %s, not %s".formatted(owner, it.getKey(), state, it.getValue()));
        }
        compared++;
      }
    }
    assertThat(compared).isPositive();
    assertThat(wrong).as(name).isEmpty();
    System.out.printf("%s: %d null states compared%n", name, compared);
  }

  private static String stateOf(Method accessor) {
    if (accessor == null) {
      return "missing";
    } else if (accessor.getReturnType() == Nullish.class) {
      return "nullish";
    } else if (accessor.getReturnType() == Optional.class) {
      return "optional";
    }
    return accessor.getAnnotatedReturnType().isAnnotationPresent(Nullable.class)
        ? "nullable"
        : "required";
  }

  private static void checkPayloads(TranslatedPackage java) throws Exception {
    ObjectMapper two = new ObjectMapper().findAndRegisterModules();
    JsonMapper three = JsonMapper.builder().findAndAddModules().build();
    Path schema = Tsc.HOME.resolve("node_modules/@octokit/webhooks-types/schema.d.ts");
    JsonNode examples = Tsc.run("payloads.mjs", List.of());
    assertThat(examples).isNotEmpty();
    for (JsonNode example : examples) {
      String event = example.get("event").asText();
      Class<?> type = java.accessor(schema, "EventPayloadMap", event).getReturnType();
      JsonNode payload = example.get("payload");
      String json = payload.toString();
      assertThat(two.readTree(two.writeValueAsString(two.readValue(json, type))))
          .as("%s through Jackson 2", event)
          .isEqualTo(payload);
      assertThat(two.readTree(three.writeValueAsString(three.readValue(json, type))))
          .as("%s through Jackson 3", event)
          .isEqualTo(payload);
    }
    System.out.printf("webhooks: %d payloads came back equal%n", examples.size());
  }
}
