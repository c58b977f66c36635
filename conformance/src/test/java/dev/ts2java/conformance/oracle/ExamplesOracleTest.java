package dev.ts2java.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ts2java.conformance.checks.Example;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each example of a {@code TS} error in {@code docs/diagnostics.md} gives that code in tsc too. */
@Tag("oracle")
class ExamplesOracleTest {
  @TestFactory
  Stream<DynamicTest> tscGivesTheCode(@TempDir Path folder) throws Exception {
    List<Example> examples =
        Example.all().stream()
            .filter(it -> it.code().startsWith("TS") && it.isRunnable())
            // This warning stands where tsc sees the expected error, and so says nothing.
            .filter(it -> !(it.code().equals("TS2578") && it.severity().equals("warning")))
            .toList();
    List<List<String>> runs = new ArrayList<>();
    for (Example example : examples) {
      runs.add(example.unpack(Files.createTempDirectory(folder, example.code())));
    }
    Path request = folder.resolve("runs.json");
    new ObjectMapper().writeValue(request.toFile(), runs);
    JsonNode codes = Tsc.run("examples.mjs", List.of(request.toString()));
    return IntStream.range(0, examples.size())
        .mapToObj(
            i ->
                dynamicTest(
                    examples.get(i).toString(),
                    () ->
                        assertThat(codes.get(i))
                            .as("%s", examples.get(i))
                            .extracting(JsonNode::asText)
                            .contains(examples.get(i).code())));
  }
}
