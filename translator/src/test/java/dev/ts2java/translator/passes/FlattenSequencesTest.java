package dev.ts2java.translator.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Dumps;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlattenSequencesTest {
  @TempDir Path folder;

  private void assertGives(String source, String java) {
    assertThat(Dumps.lastMethod("flatten-sequences", source, folder)).isEqualTo(java);
  }

  @Test
  void movesAVariableBeforeItsStatement() {
    assertGives(
        """
        function f(): string | null { return null; }
        export function g(): number { return f()?.length ?? 0; }
        """,
        """
        public static double g() {
          @Nullable String result = f();
          return result != null ? (double) <unwrap>(result).length() : 0.0;
        }
        """);
  }

  @Test
  void assignsInPlaceAfterACallThatMayChangeSomething() {
    assertGives(
        """
        function f(): string | null { return null; }
        export function g(): string { return f() + (f() || "none"); }
        """,
        """
        public static String g() {
          @Nullable String result;
          return f()
              + ((result = f()) != null && !<unwrap>(result).isEmpty() ? <unwrap>(result) : "none");
        }
        """);
  }

  @Test
  void assignsInPlaceAfterAReadThatTheCallMayChange() {
    assertGives(
        """
        export function g(xs: string[]): string { return xs.length + (xs.pop() || "none"); }
        """,
        """
        public static String g(List<String> xs) {
          Optional<String> found;
          return xs.size()
              + ((found = JsArrays.pop(xs)).isPresent() && !<unwrap>(found).isEmpty()
                  ? <unwrap>(found)
                  : "none");
        }
        """);
  }

  @Test
  void assignsInPlaceWhereTheValueMayBeSkipped() {
    assertGives(
        """
        function f(): string | null { return null; }
        export function g(on: boolean): string { return on ? f() || "none" : ""; }
        """,
        """
        public static String g(boolean on) {
          @Nullable String result;
          return on
              ? ((result = f()) != null && !<unwrap>(result).isEmpty() ? <unwrap>(result) : "none")
              : "";
        }
        """);
  }

  @Test
  void keepsTheTestOfALoopInTheLoop() {
    assertGives(
        """
        function f(): string | null { return null; }
        export function g(): void { while (f()?.length) { f(); } }
        """,
        """
        public static void g() {
          @Nullable String result;
          while ((result = f()) != null && <unwrap>(result).length() != 0) {
            f();
          }
        }
        """);
  }

  @Test
  void leavesStatementsThatCannotMoveToASwitchExpression() {
    assertGives(
        """
        function f(): string | null { return null; }
        export function g(on: boolean): number { return on ? (f(), 1) : 2; }
        """,
        """
        public static double g(boolean on) {
          return on ? switch (0) {
            default -> {
              f();
              yield 1.0;
            }
          } : 2.0;
        }
        """);
  }
}
