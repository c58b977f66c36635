package dev.ts2java.translator.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Dumps;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DropConversionsTest {
  @TempDir Path folder;

  private void assertGives(String source, String java) {
    assertThat(Dumps.lastMethod("drop-conversions", source, folder)).isEqualTo(java);
  }

  @Test
  void joinsAStringThatIsThereAsItIs() {
    assertGives(
        """
        export function g(name?: string): string { return name === undefined ? "" : `Hello ${name}`; }
        """,
        """
        public static String g(@Nullable String name) {
          return !(name != null) ? "" : "Hello " + name;
        }
        """);
  }

  @Test
  void convertsOneThatMayBeUndefined() {
    assertGives(
        """
        export function g(name?: string): string { return `Hello ${name}`; }
        """,
        """
        public static String g(@Nullable String name) {
          return "Hello " + Js.string(Optional.ofNullable(name));
        }
        """);
  }
}
