package dev.ts2java.frontend.passes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PassesTest {
  private static final String SOURCE = "console.log(1);";

  @Test
  void dumpsAfterLoweringAndAfterEachPassInOrder() {
    assertThat(Dumps.printed("all", SOURCE).lines().filter(it -> it.startsWith("===")))
        .containsExactlyElementsOf(
            Stream.concat(Stream.of(Passes.LOWER), Passes.ALL.stream().map(Pass::name))
                .map(it -> "=== after " + it)
                .toList());
  }

  @Test
  void dumpsNothingForTheNameOfAnotherPass() {
    assertThat(Dumps.printed("print", SOURCE)).isEmpty();
  }
}
