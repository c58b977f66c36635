package dev.ts2java.conformance.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generated programs become verified Java that prints what Node prints. */
@Tag("oracle")
class GeneratedProgramsOracleTest {
  private static NodeOracle node;

  @BeforeAll
  static void startNode() throws IOException {
    node = new NodeOracle();
  }

  @AfterAll
  static void stopNode() {
    node.close();
  }

  @Test
  void findsNothing() throws IOException {
    Campaign campaign = new Campaign(node, Path.of("target", "generated-programs"));
    assertThat(campaign.run(Long.getLong("firstSeed", 1), Integer.getInteger("programs", 20)))
        .isEmpty();
  }

  @Test
  void noticesADifferentOutput(@TempDir Path folder) throws IOException {
    Sample sample = Sample.of(1, 1, node).get(0);
    Sample wrong = new Sample(1, sample.tree(), "other\n" + sample.expected());
    Map<Integer, Finding> findings =
        new Trial(folder).run(List.of(sample, wrong), Finding.Stage.RUN);
    assertThat(findings).containsOnlyKeys(1);
    assertThat(findings.get(1).detail()).startsWith("Line 1 is `other` under Node and ");
  }

  @Test
  void shrinksAProgramToItsFault(@TempDir Path folder) throws IOException {
    Sample sample = Sample.of(1, 1, node).get(0);
    Tree whole = sample.tree();
    Tree.Hole hole = new Tree.Hole(Type.of("Statement"), false, whole.hole().scope());
    Tree refused = new Tree(hole, List.of("eval(\"\");"), List.of(), List.of());
    Sample failing =
        new Sample(1, Tree.block(hole.scope(), List.of(whole, refused)), sample.expected());
    Trial trial = new Trial(folder);
    Finding finding = trial.run(List.of(failing), Finding.Stage.TRANSLATION).get(0);

    Shrinker.Failure shrunk =
        new Shrinker(node, trial).shrink(new Shrinker.Failure(failing, finding));

    assertThat(shrunk.sample().source()).isEqualTo("eval(\"\");\nexport {};\n");
  }
}
