package dev.ts2java.translator.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Dumps;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimplifyConditionsTest {
  @TempDir Path folder;

  private void assertGives(String source, String java) {
    assertThat(Dumps.lastMethod("simplify-conditions", source, folder)).isEqualTo(java);
  }

  @Test
  void turnsNegatedTestsRound() {
    assertGives(
        """
        export function g(a: string | null, b: { c?: string }, n: number): boolean { return a === null || b.c === undefined || n !== 1; }
        """,
        """
        public static boolean g(@Nullable String a, B b, double n) {
          return a == null || b.c().isEmpty() || n != 1;
        }
        """);
  }

  @Test
  void keepsTheNegationOfAComparisonThatNaNFails() {
    assertGives(
        """
        export function g(n: number): boolean { return !(n < 1); }
        """,
        """
        public static boolean g(double n) {
          return !(n < 1);
        }
        """);
  }
}
