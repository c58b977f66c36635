package dev.ts2java.frontend.passes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SinkLoopCountersTest {
  @Test
  void putsTheCounterLastUnlessAnotherVariableNeedsIt() {
    String source =
        """
        export function f(text: string) {
          for (let i = 0, n = text.length; i < n; i++) {}
          for (let j = 0, m = j + 2; j < m; j++) {}
        }
        """;
    String expected =
        """
        module -.ts {
          function f(text: string [indifferent]) [public static] {
            for (var n: number [counter indifferent inferred whole] = text.length, var i: number [counter indifferent reassigned whole] = 0; i < n; i++) {}
            for (var j: number [counter indifferent reassigned] = 0, var m: number [counter indifferent inferred whole] = j + 2; j < m; j++) {}
          }
        }
        """;
    assertThat(Dumps.after("sink-loop-counters", source)).isEqualTo(expected);
  }
}
