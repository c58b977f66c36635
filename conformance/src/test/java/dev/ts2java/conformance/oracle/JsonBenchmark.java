package dev.ts2java.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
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
                    .warmupIterations(8)
                    .warmupTime(TimeValue.seconds(1))
                    .measurementIterations(5)
                    .measurementTime(TimeValue.seconds(1))
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .run();
    Map<String, Map<String, Double>> times = new TreeMap<>();
    for (RunResult result : results) {
      BenchmarkParams run = result.getParams();
      String work =
          "Jackson " + run.getParam("jackson") + " " + result.getPrimaryResult().getLabel();
      times
          .computeIfAbsent(work, key -> new TreeMap<>())
          .put(run.getParam("classes"), result.getPrimaryResult().getScore());
    }
    assertThat(times).hasSize(4);
    times.forEach(
        (work, it) ->
            System.out.printf(
                "%-16s plain %6.2f ms   ratio %.2f, and as the event's union %.2f%n",
                work,
                it.get("PLAIN"),
                it.get("GENERATED") / it.get("PLAIN"),
                it.get("UNION") / it.get("PLAIN")));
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
