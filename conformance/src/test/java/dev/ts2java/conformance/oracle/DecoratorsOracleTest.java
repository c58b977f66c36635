package dev.ts2java.conformance.oracle;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ts2java.runtime.schema.Issue;
import dev.ts2java.runtime.schema.SchemaException;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.json.JsonMapper;

/** The Java of a decorated class gives class-transformer's value, or class-validator's issues. */
@Tag("oracle")
class DecoratorsOracleTest {
  private final ObjectMapper two = new ObjectMapper().findAndRegisterModules();
  private final JsonMapper three = JsonMapper.builder().findAndAddModules().build();
  private final List<String> differences = new ArrayList<>();

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("schemaSeeds", 2));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void readsAsTheLibrariesDoAndHibernateValidatorRefusesNoMore(int seed) throws Exception {
    Map<Path, List<JsonNode>> byFile =
        Tsc.run("decorated-verdicts.mjs", List.of("" + seed))
            .valueStream()
            .collect(groupingBy(trial -> Path.of(trial.get("file").asText())));
    assertThat(byFile).hasSize(3);

    for (Map.Entry<Path, List<JsonNode>> trials : byFile.entrySet()) {
      Path file = trials.getKey();
      assertThat(trials.getValue())
          .anyMatch(trial -> trial.has("value"))
          .anyMatch(trial -> trial.has("issues"));
      Path home = Files.createDirectory(folder.resolve(file.getFileName()));
      try (TranslatedPackage java = TranslatedPackage.withDecorators(file, home);
          ValidatorFactory factory =
              Validation.byDefaultProvider()
                  .configure()
                  .messageInterpolator(new ParameterMessageInterpolator())
                  .buildValidatorFactory()) {
        for (JsonNode trial : trials.getValue()) {
          compare(trial, java.type(file, trial.get("type").asText()), factory.getValidator());
        }
      }
    }
    assertThat(differences).isEmpty();
  }

  private void compare(JsonNode trial, Class<?> type, Validator validator) throws Exception {
    String json = trial.get("json").asText();
    Object expected =
        trial.has("value")
            ? two.readTree(trial.get("value").asText())
            : trial.get("issues").valueStream().map(JsonNode::asText).toList();
    Object byTwo = verdict(() -> two.writeValueAsString(two.readValue(json, type)));
    Object byThree = verdict(() -> three.writeValueAsString(three.readValue(json, type)));
    if (!byTwo.equals(byThree) || !(byTwo.equals(expected) || followsTypes(trial, byTwo))) {
      differences.add("%s%n  Jackson 2: %s%n  Jackson 3: %s".formatted(trial, byTwo, byThree));
    } else if (byTwo instanceof JsonNode) {
      validator
          .<Object>validate(two.readValue(json, type))
          .forEach(it -> differences.add("%s%n  Hibernate Validator: %s".formatted(trial, it)));
    }
  }

  /** Whether the decorators let a value of another type through, and Java says so. */
  private static boolean followsTypes(JsonNode trial, Object verdict) {
    return trial.has("value")
        && trial.get("retyped").asBoolean()
        && verdict instanceof List<?> issues
        && issues.stream().allMatch(it -> it.toString().contains(" unrepresentable: "));
  }

  /** Returns the tree of what was written back, or the issues, or any other failure. */
  private Object verdict(Callable<String> roundTrip) {
    try {
      return two.readTree(roundTrip.call());
    } catch (Exception failure) {
      return SchemaException.in(failure)
          .<Object>map(it -> it.issues().stream().map(DecoratorsOracleTest::line).toList())
          .orElse(failure);
    }
  }

  private static String line(Issue issue) {
    String path = issue.path().stream().map(step -> "/" + step).collect(joining());
    return path + " " + issue.code() + ": " + issue.message();
  }
}
