package dev.ts2java.translator.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Dumps;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DropInitialValuesTest {
  @TempDir Path folder;

  private void assertGives(String source, String java) {
    assertThat(Dumps.lastMethod("drop-initial-values", source, folder)).isEqualTo(java);
  }

  @Test
  void dropsTheValueThatBothBranchesReplace() {
    assertGives(
        """
        export function g(a: boolean): string { let text: string; if (a) text = "yes"; else text = "no"; return text; }
        """,
        """
        public static String g(boolean a) {
          String text;
          if (a) {
            text = "yes";
          } else {
            text = "no";
          }
          return text;
        }
        """);
  }

  @Test
  void keepsTheValueThatOneBranchLeaves() {
    assertGives(
        """
        export function g(a: boolean): string | undefined { let text: string | undefined; if (a) text = "yes"; return text; }
        """,
        """
        public static Optional<String> g(boolean a) {
          @Nullable String text = null;
          if (a) {
            text = "yes";
          }
          return Optional.ofNullable(text);
        }
        """);
  }
}
