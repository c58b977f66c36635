package dev.ts2java.translator.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Dumps;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InferTypeArgumentsTest {
  @TempDir Path folder;

  private void assertGives(String source, String java) {
    assertThat(Dumps.lastMethod("infer-type-arguments", source, folder)).isEqualTo(java);
  }

  @Test
  void usesTheDiamond() {
    assertGives(
        """
        export function g(names: string[]): Set<string> { const seen = new Set<string>(names); return seen; }
        """,
        """
        public static Set<String> g(List<String> names) {
          Set<String> seen = new JsSet<>(names);
          return seen;
        }
        """);
  }
}
