package dev.ts2java.translator.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Dumps;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnwrapOnceTest {
  @TempDir Path folder;

  private void assertGives(String source, String java) {
    assertThat(Dumps.lastMethod("unwrap-once", source, folder)).isEqualTo(java);
  }

  @Test
  void unwrapsAValueThatIsUsedSeveralTimes() {
    assertGives(
        """
        interface User { name: string; nick?: string; boss?: User }
        export function g(user: User): string { if (user.nick === undefined) return ""; return user.nick.trim() + user.nick.length; }
        """,
        """
        public static String g(User user) {
          @Nullable String nick = user.nick().orElse(null);
          if (!(nick != null)) {
            return "";
          }
          return JsStrings.trim(<unwrap>(nick)) + <unwrap>(nick).length();
        }
        """);
  }
}
