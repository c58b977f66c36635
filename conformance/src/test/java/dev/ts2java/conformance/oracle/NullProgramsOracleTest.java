package dev.ts2java.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.conformance.random.NullPrograms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The generated null-handling programs are valid, and their recorded output is Node's. */
@Tag("oracle")
class NullProgramsOracleTest {
  private static final int CHECKED_SEEDS = 30;

  @TempDir Path folder;

  @Test
  void tscAcceptsThePrograms() throws Exception {
    List<Path> programs = new ArrayList<>();
    for (long seed = 1; seed <= CHECKED_SEEDS; seed++) {
      programs.add(write(seed));
    }
    assertThat(TscChecks.programErrors(programs))
        .hasSize(CHECKED_SEEDS)
        .allSatisfy((program, errors) -> assertThat(errors).as(program).isEmpty());
  }

  @ParameterizedTest
  @MethodSource("dev.ts2java.conformance.random.NullPrograms#recordedSeeds")
  void nodePrintsWhatIsRecorded(long seed) throws Exception {
    NodeRun run = NodeRun.of(write(seed));
    assertThat(run.output()).hasLineCount(NullPrograms.PROBES);
    run.assertRecordedIn(NullPrograms.recording(seed));
  }

  private Path write(long seed) throws IOException {
    return Files.writeString(folder.resolve("seed" + seed + ".ts"), NullPrograms.generate(seed));
  }
}
