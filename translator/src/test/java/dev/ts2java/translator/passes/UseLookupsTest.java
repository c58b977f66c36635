package dev.ts2java.translator.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Dumps;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UseLookupsTest {
  @TempDir Path folder;

  private void assertGives(String source, String java) {
    assertThat(Dumps.lastMethod("use-lookups", source, folder)).isEqualTo(java);
  }

  @Test
  void usesGetOrDefault() {
    assertGives(
        """
        export function g(counts: Map<string, string>, key: string): string { return counts.get(key) ?? "none"; }
        """,
        """
        public static String g(Map<String, String> counts, String key) {
          return counts.getOrDefault(key, "none");
        }
        """);
  }

  @Test
  void keepsAFallbackThatHasAnEffect() {
    assertGives(
        """
        export function g(counts: Map<string, string>, key: string, make: () => string): string { return counts.get(key) ?? make(); }
        """,
        """
        public static String g(Map<String, String> counts, String key, Supplier<String> make) {
          return Optional.ofNullable(counts.get(key)).orElseGet(() -> make.get());
        }
        """);
  }

  @Test
  void keepsTheTestWhereAValueMayBeNull() {
    assertGives(
        """
        export function g(counts: Map<string, string | null>, key: string): string { return counts.get(key) ?? "none"; }
        """,
        """
        public static String g(Map<String, @Nullable String> counts, String key) {
          return JsMaps.getNullable(counts, key).orElse("none");
        }
        """);
  }
}
