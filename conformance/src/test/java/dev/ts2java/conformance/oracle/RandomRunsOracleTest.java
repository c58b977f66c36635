package dev.ts2java.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.conformance.cases.Programs;
import dev.ts2java.conformance.random.NullPrograms;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Null-handling programs without a recording print the same in Java as under Node. */
@Tag("oracle")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RandomRunsOracleTest {
  private static final long LAST_SEED = Long.getLong("seeds", 16);

  private final Programs programs = new Programs("random-runs-oracle");

  static LongStream seeds() {
    return LongStream.rangeClosed(1, LAST_SEED)
        .filter(seed -> !NullPrograms.recordedSeeds().contains(seed));
  }

  @BeforeAll
  void translateAll() {
    seeds().forEach(seed -> programs.add("nulls" + seed, NullPrograms.generate(seed)));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void printsWhatNodePrints(long seed, @TempDir Path folder) throws Exception {
    Path program = Files.writeString(folder.resolve("main.ts"), NullPrograms.generate(seed));
    assertThat(programs.output("nulls" + seed))
        .isEqualTo(NodeRun.of(program).output())
        .hasLineCount(NullPrograms.PROBES);
  }

  @Test
  void passesTheNullnessChecker() {
    assertThat(programs.findings()).isEmpty();
  }
}
