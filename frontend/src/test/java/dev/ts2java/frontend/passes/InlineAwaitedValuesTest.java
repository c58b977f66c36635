package dev.ts2java.frontend.passes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class InlineAwaitedValuesTest {
  @Test
  void aConstantTakesTheValueItself() {
    String source =
        """
        export async function f(p: Promise<number>) {
          const size = await p;
          await p;
          const same = size;
          return same + (await p);
        }
        """;
    String expected =
        """
        module -.ts {
          function f(p: Promise<number> [captured indifferent]): Promise<number> [async public static] {
            var size: number [captured indifferent inferred] = await p
            await p
            var same: number [captured indifferent inferred] = size
            var p_value: number [inferred] = await p
            return same + p_value
          }
        }
        """;
    assertThat(Dumps.after("inline-awaited-values", source)).isEqualTo(expected);
  }

  @Test
  void aYieldLeavesNothingToEvaluate() {
    String source =
        """
        export function* f() {
          yield 1;
        }
        """;
    String expected =
        """
        module -.ts {
          function f(): iterator<number> [generator public static] {
            yield 1
          }
        }
        """;
    assertThat(Dumps.after("inline-awaited-values", source)).isEqualTo(expected);
  }
}
