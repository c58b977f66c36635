package dev.ts2java.translator.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Dumps;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SplitChoicesTest {
  @TempDir Path folder;

  private void assertGives(String source, String java) {
    assertThat(Dumps.lastMethod("split-choices", source, folder)).isEqualTo(java);
  }

  @Test
  void writesAnIfWhereABranchNeedsStatements() {
    assertGives(
        """
        export function g(log: (text: string) => void, wanted: boolean): string { return wanted ? (log("yes"), "yes") : "no"; }
        """,
        """
        public static String g(Consumer<String> log, boolean wanted) {
          if (wanted) {
            log.accept("yes");
            return "yes";
          } else {
            return "no";
          }
        }
        """);
  }
}
