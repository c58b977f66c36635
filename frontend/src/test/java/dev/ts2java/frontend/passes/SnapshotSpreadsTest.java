package dev.ts2java.frontend.passes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SnapshotSpreadsTest {
  @Test
  void copiesWhatALaterEntryWritesTo() {
    String source =
        """
        interface Point { x: number; y: number }
        export const f = (p: Point): Point => ({ ...p, x: p.y++ });
        """;
    String expected =
        """
        module -.ts {
          function f(p: Point [indifferent]): Point [public static] {
            return {...{...p}, x: <number>(p.y)++}
          }
        }
        """;
    assertThat(Dumps.after("snapshot-spreads", source)).isEqualTo(expected);
  }

  @Test
  void leavesWhatNothingWritesTo() {
    String source =
        """
        interface Point { x: number; y: number }
        export const f = (p: Point, g: () => number): Point => ({ ...p, x: g() });
        """;
    String expected =
        """
        module -.ts {
          function f(p: Point [indifferent], g: g [indifferent]): Point [public static] {
            return {...p, x: <number>(g())}
          }
        }
        """;
    assertThat(Dumps.after("snapshot-spreads", source)).isEqualTo(expected);
  }

  @Test
  void namesTheFieldsOfAnInstance() {
    String source =
        """
        class Box { n = 1; grow() { return ++this.n; } }
        export const f = (box: Box) => ({ ...box, m: box.grow() });
        """;
    String expected =
        """
        module -.ts {
          function f(box: Box [indifferent]): f [public static] {
            return {...box, n: <number>(box.n), m: <number>(box.grow())}
          }
          class Box {
            n: number [public] = 1
            function Box() [public] {}
            function grow(): number [public] {
              return ++<number>(this.n)
            }
          }
        }
        """;
    assertThat(Dumps.after("snapshot-spreads", source)).isEqualTo(expected);
  }
}
