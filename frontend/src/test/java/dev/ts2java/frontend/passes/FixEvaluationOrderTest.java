package dev.ts2java.frontend.passes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FixEvaluationOrderTest {
  @Test
  void holdsAnIndexThatTheValueChanges() {
    String source =
        """
        export const f = (a: number[], i: number) => (a[i] = ++i);
        """;
    String expected =
        """
        module -.ts {
          function f(a: Array<number> [indifferent whole], i: number [indifferent reassigned whole]): number [public static] {
            return let i' = i in <number>(a[i']) = ++i
          }
        }
        """;
    assertThat(Dumps.after("fix-evaluation-order", source)).isEqualTo(expected);
  }

  @Test
  void holdsAnOwnerThatTheKeyChanges() {
    String source =
        """
        export function f(a: number[], b: number[]) {
          a[(a = b).length - 1] += 1;
        }
        """;
    String expected =
        """
        module -.ts {
          function f(a: Array<number> [indifferent reassigned whole], b: Array<number> [indifferent]) [public static] {
            let a' = a in <number>(a'[<number>(<number>((a = b).length) - 1)?]) += 1
          }
        }
        """;
    assertThat(Dumps.after("fix-evaluation-order", source)).isEqualTo(expected);
  }

  @Test
  void holdsTheSubjectThatALabelChanges() {
    String source =
        """
        export function f(n: number) {
          switch (n) { case ++n: return 1; case 2: return 2; }
        }
        """;
    String expected =
        """
        module -.ts {
          function f(n: number [indifferent reassigned]): number | undefined [public static] {
            var n': number [inferred] = n
            switch (n') {
              case ++n {
                return 1
              }
              case 2 {
                return 2
              }
            }
          }
        }
        """;
    assertThat(Dumps.after("fix-evaluation-order", source)).isEqualTo(expected);
  }

  @Test
  void holdsTheKeyOfATestThatACallMayChange() {
    String source =
        """
        let key = "a";
        export const set = (to: string) => { key = to; };
        export const f = (get: () => Record<string, number>) => key in get();
        """;
    String expected =
        """
        module -.ts {
          var key: string [captured indifferent reassigned static] = "a"
          function set(to: string [indifferent]) [public static] {
            key = to
          }
          function f(get: get [indifferent]): boolean [public static] {
            return let key' = key in <boolean>(key' in <Record<string, number>>(get()))
          }
        }
        """;
    assertThat(Dumps.after("fix-evaluation-order", source)).isEqualTo(expected);
  }

  @Test
  void addsNothingWhereTheOrderCannotBeNoticed() {
    String source =
        """
        export function f(a: number[], i: number, g: () => number) {
          a[i] = ++i;
          a[i] += g();
          return (a[i] = g());
        }
        """;
    String expected =
        """
        module -.ts {
          function f(a: Array<number> [indifferent whole], i: number [indifferent reassigned whole], g: g [indifferent]): number [public static] {
            <number>(a[i]) = ++i
            <number>(a[i?]) += <number>(g())
            return <number>(a[i]) = <number>(g())
          }
        }
        """;
    assertThat(Dumps.after("fix-evaluation-order", source)).isEqualTo(expected);
  }
}
