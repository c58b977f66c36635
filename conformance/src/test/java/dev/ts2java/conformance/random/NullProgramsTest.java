package dev.ts2java.conformance.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NullProgramsTest {
  @Test
  void theRecordedSeedsReachEveryChoice() {
    List<Probe> probes =
        NullPrograms.recordedSeeds().stream()
            .flatMap(seed -> NullPrograms.probes(new Dice(seed)).stream())
            .toList();
    assertThat(probes).extracting(Probe::operator).contains(Operator.values());
    assertThat(probes).extracting(Probe::position).contains(Position.values());
    assertThat(probes).extracting(Probe::payload).contains(Payload.values());
    assertThat(probes).extracting(Probe::state).contains(NullState.values());
    assertThat(probes).extracting(Probe::optional).contains(true, false);
  }
}
