package dev.ts2java.translator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.program.LargeStack;
import dev.ts2java.translator.emit.GeneratedCode;
import org.junit.jupiter.api.Test;

class WarmUpTest {
  /** Nothing waits for the sample in a run, so a refusal would go unseen there. */
  @Test
  void takesItsSampleThroughEveryPhase() {
    Diagnostics diagnostics = new Diagnostics();

    GeneratedCode code = LargeStack.call(() -> WarmUp.translateSample(diagnostics));

    assertThat(diagnostics.all()).map(it -> it.problem()).containsExactly(Problem.TAKES_LOCK);
    assertThat(code.sources())
        .extracting(GeneratedCode.Source::path)
        .contains("sample/WarmUp.java", "sample/Basket.java");
  }
}
