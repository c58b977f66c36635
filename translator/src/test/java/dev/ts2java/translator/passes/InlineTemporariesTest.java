package dev.ts2java.translator.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Dumps;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InlineTemporariesTest {
  @TempDir Path folder;

  private void assertGives(String source, String java) {
    assertThat(Dumps.lastMethod("inline-temporaries", source, folder)).isEqualTo(java);
  }

  @Test
  void keepsTheVariablesOfTheSource() {
    assertGives(
        """
        export function g(a: string): string { const trimmed = a.trim(); return trimmed; }
        """,
        """
        public static String g(String a) {
          String trimmed = JsStrings.trim(a);
          return trimmed;
        }
        """);
  }

  @Test
  void removesAnAddedVariableThatIsReadOnce() {
    assertGives(
        """
        interface User { name: string; nick?: string; boss?: User }
        export function g(find: () => User): User { return { ...find(), name: "x" }; }
        """,
        """
        public static User g(Supplier<User> find) {
          return find.get().toBuilder().name("x").build();
        }
        """);
  }

  @Test
  void keepsAVariableThatIsReadTwice() {
    assertGives(
        """
        interface User { name: string; nick?: string; boss?: User }
        export function g(find: () => User): string { const { name, nick } = find(); return nick ?? name; }
        """,
        """
        public static String g(Supplier<User> find) {
          User user = find.get();
          String name = user.name();
          @Nullable String nick = user.nick().orElse(null);
          return Objects.requireNonNullElse(nick, name);
        }
        """);
  }
}
