package dev.ts2java.conformance.oracle;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ts2java.runtime.schema.Issue;
import dev.ts2java.runtime.schema.SchemaException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.json.JsonMapper;

/** The Java of a random schema gives the library's value, or its issues' paths in their order. */
@Tag("oracle")
class SchemasOracleTest {
  private static final int SCHEMAS_PER_LIBRARY = 25;

  private final ObjectMapper two = new ObjectMapper().findAndRegisterModules();
  private final JsonMapper three = JsonMapper.builder().findAndAddModules().build();

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.rangeClosed(1, Integer.getInteger("schemaSeeds", 3));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void readsAsEachLibraryParses(int seed) throws Exception {
    Map<Path, List<JsonNode>> byFile =
        Tsc.run(
                "schema-verdicts.mjs",
                List.of("schemas/" + seed, "" + seed, "" + SCHEMAS_PER_LIBRARY))
            .valueStream()
            .collect(groupingBy(trial -> Path.of(trial.get("file").asText())));
    assertThat(byFile).hasSize(4);

    List<String> differences = new ArrayList<>();
    for (Map.Entry<Path, List<JsonNode>> library : byFile.entrySet()) {
      Path file = library.getKey();
      assertThat(library.getValue())
          .anyMatch(trial -> trial.has("value"))
          .anyMatch(trial -> trial.has("paths"));
      Path home = Files.createDirectory(folder.resolve(file.getFileName()));
      try (TranslatedPackage java = TranslatedPackage.withSchemas(file, home)) {
        for (JsonNode trial : library.getValue()) {
          compare(trial, java.type(file, trial.get("type").asText()), differences);
        }
      }
    }
    assertThat(differences).isEmpty();
  }

  private void compare(JsonNode trial, Class<?> type, List<String> differences) throws Exception {
    String json = trial.get("json").asText();
    // An intersection of TypeBox's objects becomes one object, which lists its issues as one.
    boolean ordered = !trial.get("file").asText().endsWith("typeBox.ts");
    Object expected =
        trial.has("value")
            ? two.readTree(trial.get("value").asText())
            : gathered(trial.get("paths").valueStream().map(JsonNode::asText), ordered);
    Object byTwo = verdict(() -> two.writeValueAsString(two.readValue(json, type)), ordered);
    Object byThree = verdict(() -> three.writeValueAsString(three.readValue(json, type)), ordered);
    if (!byTwo.equals(expected) || !byThree.equals(expected)) {
      differences.add("%s%n  Jackson 2: %s%n  Jackson 3: %s".formatted(trial, byTwo, byThree));
    }
  }

  /** Returns the tree of what was written back, or the issues' paths, or any other failure. */
  private Object verdict(Callable<String> roundTrip, boolean ordered) {
    try {
      return two.readTree(roundTrip.call());
    } catch (Exception failure) {
      return SchemaException.in(failure)
          .<Object>map(
              it -> gathered(it.issues().stream().map(SchemasOracleTest::pointer), ordered))
          .orElse(failure);
    }
  }

  private static List<String> gathered(Stream<String> paths, boolean ordered) {
    return (ordered ? paths : paths.distinct().sorted()).toList();
  }

  private static String pointer(Issue issue) {
    return issue.path().stream().map(step -> "/" + step).collect(joining());
  }
}
