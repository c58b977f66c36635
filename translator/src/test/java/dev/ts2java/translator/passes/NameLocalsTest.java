package dev.ts2java.translator.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Dumps;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NameLocalsTest {
  @TempDir Path folder;

  private void assertGives(String source, String java) {
    assertThat(Dumps.lastMethod("name-locals", source, folder)).isEqualTo(java);
  }

  @Test
  void letsTheSourceChooseFirst() {
    assertGives(
        """
        function getName(): string | null { return null; }
        export function g(): string { const name = getName() || "none"; return name; }
        """,
        """
        public static String g() {
          @Nullable String name2 = getName();
          String name = name2 != null && !name2.isEmpty() ? name2 : "none";
          return name;
        }
        """);
  }

  @Test
  void numbersAVariableThatWouldHideAnother() {
    assertGives(
        """
        export let total = 0;
        export function g(xs: number[], x: number): void { xs.forEach((x) => { const total = x; console.log(total); }); }
        """,
        """
        public static void g(List<Double> xs, double x) {
          for (double x2 : xs) {
            double total2 = x2;
            Console.log(total2);
          }
        }
        """);
  }

  @Test
  void reusesANameInAnotherBlock() {
    assertGives(
        """
        export function g(on: boolean): void { if (on) { const x = "a"; console.log(x); } else { const x = "b"; console.log(x); } }
        """,
        """
        public static void g(boolean on) {
          if (on) {
            String x = "a";
            Console.log(x);
          } else {
            String x = "b";
            Console.log(x);
          }
        }
        """);
  }
}
