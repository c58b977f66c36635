package dev.ts2java.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.runtime.schema.ParsedBy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times reading through schemas, against the same file translated to its types alone. It only runs
 * where it is named, and asserts no time.
 */
class SchemasBenchmark {
  @Test
  void compare(@TempDir Path folder) throws Exception {
    Path shop = Tsc.entry("shop");
    try (TranslatedPackage plain =
            new TranslatedPackage(shop, Files.createDirectory(folder.resolve("plain")));
        TranslatedPackage parsed =
            TranslatedPackage.withSchemas(shop, Files.createDirectory(folder.resolve("parsed")))) {
      assertThat(plain.type(shop, "Order").getAnnotation(ParsedBy.class)).isNull();
      assertThat(parsed.type(shop, "Order").getAnnotation(ParsedBy.class)).isNotNull();
    }
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .include(SchemasWork.class.getName())
                    .param("folder", folder.toString())
                    .mode(Mode.AverageTime)
                    .forks(1)
                    .jvmArgs("-Xmx1g")
                    .warmupIterations(12)
                    .warmupTime(TimeValue.seconds(1))
                    .measurementIterations(5)
                    .measurementTime(TimeValue.seconds(1))
                    .shouldFailOnError(true)
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .run();
    assertThat(results).hasSize(6);
    for (RunResult result : results) {
      System.out.printf(
          "Jackson %s %-9s   ratio %.2f%n",
          result.getParams().getParam("jackson"),
          result.getParams().getParam("type"),
          time(result, "generated") / time(result, "plain"));
    }
  }

  private static double time(RunResult result, String contender) {
    return result.getSecondaryResults().get(contender).getScore();
  }
}
