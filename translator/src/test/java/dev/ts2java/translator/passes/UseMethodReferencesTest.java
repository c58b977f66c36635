package dev.ts2java.translator.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Dumps;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UseMethodReferencesTest {
  @TempDir Path folder;

  private void assertGives(String source, String java) {
    assertThat(Dumps.lastMethod("use-method-references", source, folder)).isEqualTo(java);
  }

  @Test
  void namesAnAccessor() {
    assertGives(
        """
        interface User { name: string; nick?: string; boss?: User }
        export function g(users: User[]): string[] { return users.map((user) => user.name); }
        """,
        """
        public static List<String> g(List<User> users) {
          return users.stream().map(User::name).collect(Collectors.toList());
        }
        """);
  }

  @Test
  void keepsALambdaThatDoesMore() {
    assertGives(
        """
        interface User { name: string; nick?: string; boss?: User }
        export function g(users: User[]): string[] { return users.map((user) => user.name + "!"); }
        """,
        """
        public static List<String> g(List<User> users) {
          return users.stream().map(user -> user.name() + "!").collect(Collectors.toList());
        }
        """);
  }
}
