package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.conformance.random.NullPrograms;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The seeded null-handling programs do in Java what Node was recorded to do. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RandomRunsTest {
  private final Programs programs = new Programs("random-runs");

  @BeforeAll
  void translateAll() {
    for (long seed : NullPrograms.recordedSeeds()) {
      programs.add("nulls" + seed, NullPrograms.generate(seed));
    }
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("dev.ts2java.conformance.random.NullPrograms#recordedSeeds")
  void printsTheRecording(long seed) throws Exception {
    assertThat(programs.output("nulls" + seed))
        .isEqualTo(Files.readString(NullPrograms.recording(seed)));
  }

  @Test
  void passesTheNullnessChecker() {
    assertThat(programs.findings()).isEmpty();
  }
}
