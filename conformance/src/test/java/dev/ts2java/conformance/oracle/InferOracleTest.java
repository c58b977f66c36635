package dev.ts2java.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ts2java.conformance.cases.Jacksons;
import dev.ts2java.translator.InferOptions;
import dev.ts2java.translator.Inference;
import dev.ts2java.translator.Ts2Java;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An inferred type accepts its samples: in tsc's eyes, and in those of the Java made from it. */
@Tag("oracle")
class InferOracleTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  @Test
  void everyWebhookFitsTheTypeOfItsEvent() throws Exception {
    Map<String, JsonNode> events = new TreeMap<>();
    Path examples =
        Tsc.HOME.resolve("node_modules/@octokit/webhooks-examples/api.github.com/index.json");
    JSON.readTree(examples.toFile())
        .forEach(event -> events.put(event.get("name").asText(), event.get("examples")));

    assertThat(events).hasSize(58);
    assertThat(check(events)).isEqualTo(329);
  }

  @Test
  void randomJsonFitsItsType() throws Exception {
    Map<String, JsonNode> sets = new TreeMap<>();
    for (int seed = 1; seed <= Integer.getInteger("sampleSeeds", 40); seed++) {
      sets.put("seed" + seed, RandomSamples.of(seed));
    }

    assertThat(check(sets)).isGreaterThan(sets.size());
  }

  /** All sets go through tsc, ts2java and javac at once. Returns the number of samples. */
  private int check(Map<String, JsonNode> sets) throws Exception {
    List<Path> uses = new ArrayList<>();
    StringBuilder model = new StringBuilder();
    for (Map.Entry<String, JsonNode> set : sets.entrySet()) {
      String types = infer(set.getKey(), set.getValue());
      // A fresh literal may have no undeclared property, so tsc also sees that none is left out.
      uses.add(
          Files.writeString(
              folder.resolve(set.getKey() + ".ts"),
              types + "export const samples: Root[] = " + set.getValue() + ";\n"));
      model.append(
          "export namespace _%s {\n%sexport interface Samples { all: Root[] }\n}\n"
              .formatted(set.getKey(), types));
    }
    assertThat(TscChecks.errors(uses))
        .hasSameSizeAs(sets)
        .allSatisfy((file, errors) -> assertThat(errors).as(file).isEmpty());

    Path source = Files.writeString(folder.resolve("model.ts"), model);
    Jacksons jacksons = new Jacksons();
    int count = 0;
    try (TranslatedPackage java = new TranslatedPackage(source, folder)) {
      for (Map.Entry<String, JsonNode> set : sets.entrySet()) {
        // Samples that are no objects have no class of their own, so each is read in a holder.
        Class<?> holder =
            java.accessor(source, "_" + set.getKey() + ".Samples", "all").getDeclaringClass();
        for (JsonNode sample : set.getValue()) {
          String json = "{\"all\": [" + sample + "]}";
          jacksons.assertWritesBack(holder, json, json);
          count++;
        }
      }
    }
    return count;
  }

  private String infer(String name, JsonNode samples) throws IOException {
    Path file = Files.writeString(folder.resolve(name + ".json"), samples.toString());
    Inference inference = Ts2Java.infer(InferOptions.builder(List.of(file), "Root").build());
    assertThat(inference.typeScript()).as("%s", inference.diagnostics()).isPresent();
    return inference.typeScript().orElseThrow();
  }
}
