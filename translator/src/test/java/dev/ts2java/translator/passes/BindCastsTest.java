package dev.ts2java.translator.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.Dumps;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BindCastsTest {
  @TempDir Path folder;

  private void assertGives(String source, String java) {
    assertThat(Dumps.lastMethod("bind-casts", source, folder)).isEqualTo(java);
  }

  @Test
  void turnsACastAfterATestIntoAPatternVariable() {
    assertGives(
        """
        type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };
        export function g(s: Shape): number { return s.kind === "circle" ? s.radius * s.radius : 0; }
        """,
        """
        public static double g(Shape s) {
          return s instanceof Shape.Circle <cast> ? <cast>.radius() * <cast>.radius() : 0;
        }
        """);
  }

  @Test
  void keepsAPatternVariableAfterAnEarlyReturn() {
    assertGives(
        """
        type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };
        export function g(s: Shape): number { if (s.kind !== "circle") return 0; return s.radius; }
        """,
        """
        public static double g(Shape s) {
          if (!(s instanceof Shape.Circle <cast>)) {
            return 0;
          }
          return <cast>.radius();
        }
        """);
  }

  @Test
  void storesACastThatIsNeededTwice() {
    assertGives(
        """
        type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };
        export function g(s: Shape): number { if (s.kind === "circle") return 0; return s.side * s.side; }
        """,
        """
        public static double g(Shape s) {
          if (s instanceof Shape.Circle) {
            return 0;
          }
          Shape.Square <cast> = (Shape.Square) s;
          return <cast>.side() * <cast>.side();
        }
        """);
  }

  @Test
  void leavesACastThatIsNeededOnce() {
    assertGives(
        """
        type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };
        export function g(s: Shape): number { if (s.kind === "circle") return 0; return s.side; }
        """,
        """
        public static double g(Shape s) {
          if (s instanceof Shape.Circle) {
            return 0;
          }
          return ((Shape.Square) s).side();
        }
        """);
  }

  @Test
  void leavesTheCastsOfAVariableThatChanges() {
    assertGives(
        """
        type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };
        export function g(s: Shape, t: Shape): number { s = t; return s.kind === "circle" ? s.radius : 0; }
        """,
        """
        public static double g(Shape s, Shape t) {
          s = t;
          return s instanceof Shape.Circle ? ((Shape.Circle) s).radius() : 0;
        }
        """);
  }
}
