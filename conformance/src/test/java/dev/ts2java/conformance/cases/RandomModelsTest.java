package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.conformance.random.RandomModel;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;

/** Runs the models of the seeds from 1 on. {@code -Dmodels=500} searches further. */
class RandomModelsTest {
  private final Map<String, String> generated = new TreeMap<>();

  @Provide
  Arbitrary<RandomModel> models() {
    return Arbitraries.longs().between(1, Long.getLong("models", 5)).map(RandomModel::of);
  }

  @Property(
      generation = GenerationMode.EXHAUSTIVE,
      shrinking = ShrinkingMode.OFF,
      afterFailure = AfterFailureMode.PREVIOUS_SEED)
  void compileAndKeepValidValuesAndRefuseDamagedOnes(@ForAll("models") RandomModel model)
      throws IOException {
    String name = "random" + model.seed();
    Translation translation = Translation.of(name, model.source());
    assertThat(translation.diagnostics()).allMatch(line -> line.contains("note TJ3007"));
    generated.putAll(translation.sources());
    Compiled compiled = Compiled.of(name, translation.sources());

    Jacksons jacksons = new Jacksons();
    assertThat(model.valid()).isNotEmpty();
    for (RandomModel.Value value : model.valid()) {
      Class<?> type = compiled.load(translation.javaName(value.type()));
      jacksons.assertWritesBack(type, value.json(), value.json());
    }
    assertThat(model.damaged()).isNotEmpty();
    for (RandomModel.Value value : model.damaged()) {
      Class<?> type = compiled.load(translation.javaName(value.type()));
      assertThat(jacksons.refusal(type, value.json())).startsWith("$");
    }
  }

  @AfterProperty
  void allPassTheNullnessChecker() {
    assertThat(NullnessChecker.findings(generated)).isEmpty();
  }
}
