package dev.ts2java.translator.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Dumps;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChainOptionalsTest {
  @TempDir Path folder;

  private void assertGives(String source, String java) {
    assertThat(Dumps.lastMethod("chain-optionals", source, folder)).isEqualTo(java);
  }

  @Test
  void chainsPropertiesThatMayBeMissing() {
    assertGives(
        """
        interface User { name: string; nick?: string; boss?: User }
        export function g(user: User): string { return user.boss?.nick ?? "none"; }
        """,
        """
        public static String g(User user) {
          return user.boss().flatMap(it -> it.nick()).orElse("none");
        }
        """);
  }

  @Test
  void doesNotEvaluateAFallbackEarly() {
    assertGives(
        """
        interface User { name: string; nick?: string; boss?: User }
        export function g(user: User, make: () => string): string { return user.nick ?? make(); }
        """,
        """
        public static String g(User user, Supplier<String> make) {
          return user.nick().orElseGet(() -> make.get());
        }
        """);
  }
}
