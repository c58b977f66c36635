package dev.ts2java.translator.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Dumps;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SwitchExpressionsTest {
  @TempDir Path folder;

  private void assertGives(String source, String java) {
    assertThat(Dumps.lastMethod("switch-expressions", source, folder)).isEqualTo(java);
  }

  @Test
  void returnsASwitchWhoseCasesReturn() {
    assertGives(
        """
        export function g(size: "s" | "m" | "l"): string { switch (size) { case "s": return "small"; case "m": case "l": return "large"; } }
        """,
        """
        public static String g(String size) {
          return switch (size) {
            case "s" -> "small";
            case "m", "l" -> "large";
            default -> throw new AssertionError("main.ts:1: the end of the function was reached");
          };
        }
        """);
  }

  @Test
  void keepsASwitchWithACaseThatGoesOn() {
    assertGives(
        """
        export function g(size: string): string { let text = ""; switch (size) { case "s": return "small"; case "m": text = "medium"; break; } return text; }
        """,
        """
        public static String g(String size) {
          String text = "";
          switch (size) {
            case "s" -> {
              return "small";
            }
            case "m" -> text = "medium";
          }
          return text;
        }
        """);
  }
}
