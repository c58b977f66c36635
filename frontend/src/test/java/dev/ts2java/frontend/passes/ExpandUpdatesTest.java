package dev.ts2java.frontend.passes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ExpandUpdatesTest {
  @Test
  void spellsOutAnUpdateOfAnAccessorWhoseValueIsUsed() {
    String source =
        """
        class Box { get n() { return 1; } set n(value: number) {} }
        export function f(box: Box) {
          box.n += 1;
          return [(box.n += 2), box.n++, (box.n ||= 3)];
        }
        """;
    String expected =
        """
        module -.ts {
          function f(box: Box [indifferent]): Array<number> [public static] {
            <number>(box.n) += 1
            return [<number>(box.n) = <number>(<number>(box.n) + 2), let n = <number>(box.n) in <number>((<number>(box.n) = <number>(n + 1)) , n), <number>(<number>(box.n) || (<number>(box.n) = 3))]
          }
          class Box {
            function Box() [public] {}
            function n(): number [getter public] {
              return 1
            }
            function n(value: number [indifferent unused]) [public setter] {}
          }
        }
        """;
    assertThat(Dumps.after("expand-updates", source)).isEqualTo(expected);
  }

  @Test
  void holdsTheIndexOfATypedArray() {
    String source =
        """
        export const f = (bytes: Uint8Array, i: number) => ++bytes[i++];
        """;
    String expected =
        """
        module -.ts {
          function f(bytes: bytes [indifferent whole], i: number [indifferent reassigned whole]): number [public static] {
            return let value = i++ in <number>(bytes[value]) = <number>(<number | undefined>(bytes[value?]) + 1)
          }
        }
        """;
    assertThat(Dumps.after("expand-updates", source)).isEqualTo(expected);
  }
}
