package dev.ts2java.translator.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Dumps;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InsertNullChecksTest {
  @TempDir Path folder;

  private void assertGives(String source, String java) {
    assertThat(Dumps.lastMethod("insert-null-checks", source, folder)).isEqualTo(java);
  }

  @Test
  void addsNoneAfterATest() {
    assertGives(
        """
        interface Box { label: string | null }
        class Holder { label: string | null = null; }
        function touch(): void {}
        export function g(box: Box): number { return box.label !== null ? box.label.length : 0; }
        """,
        """
        public static double g(Box box) {
          return box.label() != null ? (double) box.label().length() : 0.0;
        }
        """);
  }

  @Test
  void checksAFieldAgainAfterACall() {
    assertGives(
        """
        interface Box { label: string | null }
        class Holder { label: string | null = null; }
        function touch(): void {}
        export function g(it: Holder): number { if (it.label === null) return 0; touch(); return it.label.length + it.label.length; }
        """,
        """
        public static double g(Holder it) {
          if (!(it.label() != null)) {
            return 0;
          }
          touch();
          return Objects.requireNonNull(it.label(), "main.ts:4:90: it.label").length()
              + it.label().length();
        }
        """);
  }

  @Test
  void remembersAVariableAcrossCallsAndLoops() {
    assertGives(
        """
        interface Box { label: string | null }
        class Holder { label: string | null = null; }
        function touch(): void {}
        export function g(text: string | null): void { if (text === null) return; for (;;) { touch(); console.log(text.length); } }
        """,
        """
        public static void g(@Nullable String text) {
          if (!(text != null)) {
            return;
          }
          while (true) {
            touch();
            Console.log(text.length());
          }
        }
        """);
  }

  @Test
  void knowsWhatEveryBreakKnows() {
    assertGives(
        """
        function f(): string | null { return null; }
        export function g(): number { let text: string | null; while (true) { text = f(); if (text !== null) break; } return text.length; }
        """,
        """
        public static double g() {
          @Nullable String text = null;
          while (true) {
            text = f();
            if (text != null) {
              break;
            }
          }
          return text.length();
        }
        """);
  }

  @Test
  void checksAnAssertion() {
    assertGives(
        """
        export function g(text: string | null): number { return text!.length; }
        """,
        """
        public static double g(@Nullable String text) {
          return Objects.requireNonNull(text, "main.ts:1:57: text").length();
        }
        """);
  }

  @Test
  void annotatesAPredicateThatProvesItsContract() {
    assertGives(
        """
        export function g(text: string | null): text is string { return text !== null; }
        """,
        """
        @EnsuresNonNullIf(expression = "#1", result = true)
        public static boolean g(@Nullable String text) {
          return text != null;
        }
        """);
  }

  @Test
  void doesNotAnnotateOneThatOnlyClaimsIt() {
    assertGives(
        """
        export function g(text: string | null): text is string { return Math.random() > 0.5; }
        """,
        """
        public static boolean g(@Nullable String text) {
          return Math.random() > 0.5;
        }
        """);
  }
}
