package dev.ts2java.frontend.passes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MergeDefaultLabelsTest {
  @Test
  void dropsAConstantLabel() {
    String source =
        """
        export function f(n: number) {
          switch (n) { case 1: default: return "a"; case 2: return "b"; }
        }
        """;
    String expected =
        """
        module -.ts {
          function f(n: number [indifferent]): string [public static] {
            switch (n) {
              case 2 {
                return "b"
              }
            } else {
              return "a"
            }
          }
        }
        """;
    assertThat(Dumps.after("merge-default-labels", source)).isEqualTo(expected);
  }

  @Test
  void keepsWhatALabelDoes() {
    String source =
        """
        export function f(n: number, g: () => number) {
          switch (n) { case g(): default: return "a"; }
        }
        """;
    String expected =
        """
        module -.ts {
          function f(n: number [indifferent], g: g [indifferent]): string [public static] {
            switch (n) {} else {
              g()
              return "a"
            }
          }
        }
        """;
    assertThat(Dumps.after("merge-default-labels", source)).isEqualTo(expected);
  }

  @Test
  void keepsALabelThatHidesALaterOne() {
    String source =
        """
        export function f(n: number, m: number) {
          switch (n) { case 1: default: return "a"; case m: return "b"; }
        }
        """;
    String expected =
        """
        module -.ts {
          function f(n: number [indifferent], m: number [indifferent]): string [public static] {
            switch (n) {
              case 1 {
                return "a"
              }
              case m {
                return "b"
              }
            } else {
              return "a"
            }
          }
        }
        """;
    assertThat(Dumps.after("merge-default-labels", source)).isEqualTo(expected);
  }
}
