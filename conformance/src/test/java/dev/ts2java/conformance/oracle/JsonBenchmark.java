package dev.ts2java.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times GitHub's payloads through generated classes, and through plain records on stock Jackson. It
 * only runs where it is named, and asserts no time.
 */
class JsonBenchmark {
  @Test
  void compare(@TempDir Path folder) throws Exception {
    prepare(folder);
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .include(JsonWork.class.getName())
                    .param("folder", folder.toString())
                    .mode(Mode.AverageTime)
                    .timeUnit(TimeUnit.MILLISECONDS)
                    .forks(1)
                    .jvmArgs("-Xmx1g")
                    .warmupIterations(20)
                    .warmupTime(TimeValue.seconds(1))
                    .measurementIterations(8)
                    .measurementTime(TimeValue.seconds(1))
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .run();
    assertThat(results).hasSize(4);
    for (RunResult result : results) {
      System.out.printf(
          "Jackson %s %-5s   ratio %.2f, and as the event's union %.2f%n",
          result.getParams().getParam("jackson"),
          result.getPrimaryResult().getLabel(),
          time(result, "generated") / time(result, "plain"),
          time(result, "union") / time(result, "plain"));
    }
  }

  private static double time(RunResult result, String contender) {
    return result.getSecondaryResults().get(contender).getScore();
  }

  private static void prepare(Path folder) throws Exception {
    ObjectMapper mapper = new ObjectMapper().findAndRegisterModules();
    Path schema = Tsc.HOME.resolve("node_modules/@octokit/webhooks-types/schema.d.ts");
    PlainRecords plain = new PlainRecords();
    List<String> lines = new ArrayList<>();
    try (TranslatedPackage java = new TranslatedPackage(Tsc.entry("webhooks"), folder)) {
      for (JsonNode example : Tsc.run("payloads.mjs", List.of())) {
        Class<?> union =
            java.accessor(schema, "EventPayloadMap", example.get("event").asText()).getReturnType();
        String json = example.get("payload").toString();
        Class<?> member = mapper.readValue(json, union).getClass();
        lines.add(
            String.join(
                "\t", "Plain$" + plain.add(member), member.getName(), union.getName(), json));
      }
    }
    Files.write(folder.resolve("payloads.tsv"), lines);
    TranslatedPackage.compile(
        List.of(Files.writeString(folder.resolve("Plain.java"), plain.source())),
        folder.resolve("classes"));
    System.out.println(lines.size() + " payloads");
  }
}
