package dev.ts2java.translator.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Dumps;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UseCharactersTest {
  @TempDir Path folder;

  private void assertGives(String source, String java) {
    assertThat(Dumps.lastMethod("use-characters", source, folder)).isEqualTo(java);
  }

  @Test
  void comparesACodeWithACharacter() {
    assertGives(
        """
        export function g(text: string): boolean { for (let i = 0; i < text.length; i++) { if (text.charCodeAt(i) === 47) return true; } return false; }
        """,
        """
        public static boolean g(String text) {
          for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '/') {
              return true;
            }
          }
          return false;
        }
        """);
  }
}
