package dev.ts2java.frontend.passes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarkGrowingStringsTest {
  @Test
  void marksAStringThatNoAppendingLoopReads() {
    String source =
        """
        export function f(words: string[]) {
          let grows = "", read = "", reset = "", once = "";
          for (const word of words) {
            let own = "";
            grows += word; read += read.length; reset += word; own += word;
          }
          reset = once += "!";
          return grows;
        }
        """;
    String expected =
        """
        module -.ts {
          function f(words: Array<string> [indifferent]): string [public static] {
            var grows: string [growing indifferent reassigned] = ""
            var read: string [indifferent reassigned] = ""
            var reset: string [indifferent reassigned] = ""
            var once: string [indifferent reassigned] = ""
            for (word: string [indifferent inferred] of words) {
              var own: string [indifferent reassigned] = ""
              grows += word
              read += read.length
              reset += word
              own += word
            }
            reset = once += "!"
            return grows
          }
        }
        """;
    assertThat(Dumps.after("mark-growing-strings", source)).isEqualTo(expected);
  }
}
