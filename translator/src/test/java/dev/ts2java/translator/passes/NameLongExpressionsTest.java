package dev.ts2java.translator.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Dumps;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NameLongExpressionsTest {
  @TempDir Path folder;

  private void assertGives(String source, String java) {
    assertThat(Dumps.lastMethod("name-long-expressions", source, folder)).isEqualTo(java);
  }

  @Test
  void namesTheStreamsOfALongStatement() {
    assertGives(
        """
        interface User { name: string; nick?: string; boss?: User }
        export function g(users: User[]): { short: string[]; long: string[] } {
          return {
            short: users.filter((user) => user.name.length < 5).map((user) => user.name.toUpperCase()),
            long: users.filter((user) => user.name.length >= 5).map((user) => user.name.toLowerCase()),
          };
        }
        """,
        """
        public static GResult g(List<User> users) {
          List<String> short_ = users.stream()
              .filter(user -> user.name().length() < 5)
              .map(user -> user.name().toUpperCase(Locale.ROOT))
              .collect(Collectors.toList());
          List<String> long_ = users.stream()
              .filter(user -> user.name().length() >= 5)
              .map(user -> user.name().toLowerCase(Locale.ROOT))
              .collect(Collectors.toList());
          return new GResult(short_, long_);
        }
        """);
  }
}
