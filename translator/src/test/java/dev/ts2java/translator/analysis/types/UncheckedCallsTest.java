package dev.ts2java.translator.analysis.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UncheckedCallsTest {
  @TempDir Path folder;

  @Test
  void passesAnUncheckedVariableOnToCallers() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            function parse<Made>(text: string): Made { return JSON.parse(text); }
            export function load<Passed>(text: string): Passed[] { return [parse<Passed>(text)]; }
            export function same<Given>(it: Given): Given { return it; }
            """);
    assertThat(
            facts.model.modules().get(0).functions().stream()
                .flatMap(it -> it.variables().stream())
                .filter(facts.types::isUnchecked)
                .map(it -> it.name()))
        .containsExactlyInAnyOrder("Made", "Passed");
  }
}
