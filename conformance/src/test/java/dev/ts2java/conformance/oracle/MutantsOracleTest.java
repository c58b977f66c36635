package dev.ts2java.conformance.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.conformance.checks.Checked;
import dev.ts2java.conformance.checks.Corpus;
import dev.ts2java.conformance.checks.Mark;
import dev.ts2java.conformance.oracle.TscChecks.Mutant;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that loses one protection against null gets tsc's errors, and none if tsc has none. */
@Tag("oracle")
class MutantsOracleTest {
  private static final Set<String> NULL_OR_ASSIGNABILITY =
      Set.of(
          "TS2322", "TS2345", "TS2454", "TS2488", "TS2531", "TS2532", "TS2533", "TS2538", "TS2564",
          "TS2721", "TS2722", "TS2723", "TS18047", "TS18048", "TS18049");

  private static List<Mutant> mutants;

  @BeforeAll
  static void askTsc(@TempDir Path folder) throws Exception {
    mutants =
        TscChecks.mutants(Corpus.programs(), folder).stream()
            .filter(it -> it.errors().stream().allMatch(MutantsOracleTest::isCompared))
            .toList();
  }

  private static boolean isCompared(Mark error) {
    return NULL_OR_ASSIGNABILITY.contains(error.code());
  }

  @ParameterizedTest
  @MethodSource("dev.ts2java.conformance.checks.Corpus#programs")
  void everyMutantGetsTheErrorsThatTscGives(Path program, @TempDir Path folder) throws Exception {
    List<Mutant> own =
        mutants.stream().filter(it -> it.program().equals(TscChecks.name(program))).toList();

    List<String> differences = new ArrayList<>();
    for (Mutant mutant : own) {
      Checked checked = Checked.of(Path.of(mutant.file()), Files.createTempDirectory(folder, null));
      checked
          .differencesFrom(mutant.errors())
          .forEach(it -> differences.add("[%s] %s".formatted(mutant.change(), it)));
    }

    assertThat(own).anyMatch(it -> !it.errors().isEmpty());
    assertThat(differences).isEmpty();
  }
}
