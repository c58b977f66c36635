package dev.ts2java.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds real runs to the schema of SARIF 2.1.0, and to what GitHub asks beyond it. */
class SarifTest {
  @TempDir Path folder;

  @Test
  void doublesBraces() throws IOException {
    Files.writeString(folder.resolve("a b.ts"), "export const a: { b: string } = 1;\n");
    JsonNode result = onlyResult("check", "~/a b.ts");
    assertThat(result.at("/message/text").asString()).contains("'{{ b: string }}'");
  }

  @Test
  void putsWhatHasNoPlaceOnTheInput() throws IOException {
    Files.writeString(folder.resolve("a.ts"), "export interface Order {}\n");
    JsonNode result =
        onlyResult("translate", "~/a.ts", "-o", "~/out", "-p", "p", "--root", "Ordre");
    assertThat(uriOf(result)).isEqualTo("file://~/a.ts");
  }

  @Test
  void putsItOnTheProjectOfAFolder() throws IOException {
    Files.writeString(folder.resolve("a.ts"), "export interface Order {}\n");
    Files.writeString(folder.resolve("tsconfig.json"), "{\"compilerOptions\": {\"strict\": true}}");
    JsonNode result = onlyResult("translate", "~", "-o", "~/out", "-p", "p", "--root", "Ordre");
    assertThat(uriOf(result)).isEqualTo("file://~/tsconfig.json");
  }

  @Test
  void locatesAMissingInput() throws IOException {
    assertThat(uriOf(onlyResult("check", "~/none.ts"))).isEqualTo("file://~/none.ts");
  }

  @Test
  void theSchemaRefusesAWrongLog() throws IOException {
    assertThat(schema().validate("{\"version\": \"2.1.0\", \"runs\": [{}]}", InputFormat.JSON))
        .isNotEmpty();
  }

  private JsonNode onlyResult(String... command) throws IOException {
    String log =
        Run.in(folder, (String.join("\n", command) + "\n--format=sarif").split("\n", -1)).out();
    assertThat(schema().validate(log.replace("file://~", "file:///home"), InputFormat.JSON))
        .isEmpty();
    JsonNode results = new JsonMapper().readTree(log).at("/runs/0/results");
    assertThat(results).hasSize(1);
    assertThat(results.at("/0/locations")).hasSize(1);
    return results.get(0);
  }

  private static String uriOf(JsonNode result) {
    return result.at("/locations/0/physicalLocation/artifactLocation/uri").asString();
  }

  private static Schema schema() throws IOException {
    try (InputStream text =
        SarifTest.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(text);
    }
  }
}
