package dev.ts2java.translator.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Dumps;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DropCellsTest {
  @TempDir Path folder;

  private void assertGives(String source, String java) {
    assertThat(Dumps.lastMethod("drop-cells", source, folder)).isEqualTo(java);
  }

  @Test
  void makesAPlainVariableWhereTheCallbackIsALoop() {
    assertGives(
        """
        export function g(all: string[]): string { let last = ""; all.forEach((it) => { last = it; }); return last; }
        """,
        """
        public static String g(List<String> all) {
          String last = "";
          for (String it : all) {
            last = it;
          }
          return last;
        }
        """);
  }

  @Test
  void keepsTheCellThatALambdaShares() {
    assertGives(
        """
        export function g(run: (step: () => void) => void): string { let last = ""; run(() => { last = "ran"; }); return last; }
        """,
        """
        public static String g(Run run) {
          Ref<String> last = new Ref<>("");
          run.accept(() -> last.value = "ran");
          return last.value;
        }
        """);
  }
}
