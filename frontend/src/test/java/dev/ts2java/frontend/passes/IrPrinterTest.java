package dev.ts2java.frontend.passes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class IrPrinterTest {
  @Test
  void printsStatements() {
    String source =
        """
        export async function f(all: Promise<number>[]) {
          // Skips the failures.
          outer: for (const each of all) {
            try { if (await each) continue outer; else break; }
            catch (error) { throw error; }
            finally { do {} while (false); }
          }
        }
        """;
    String expected =
        """
        module -.ts {
          function f(all: Array<Promise<number>> [captured indifferent]): Promise<nothing | undefined> [async public static] {
            // Skips the failures.
            outer: for (each: Promise<number> [captured indifferent inferred] of all) {
              try {
                var each_value: number [inferred] = await each
                if (each_value) {
                  continue outer
                } else {
                  break
                }
              } catch (error: error [captured]) {
                throw error
              } finally {
                do for (; false; ) {}
              }
            }
          }
        }
        """;
    assertThat(Dumps.after("lower", source)).isEqualTo(expected);
  }

  @Test
  void printsClassesAndExpressions() {
    String source =
        """
        class Named { constructor(name: string) {} }
        export class Box<T> extends Named {
          static made = 0;
          constructor(readonly items: T[] = []) { super(`box ${-Box.made}`); }
          first(other?: Box<T>) { return other?.items[0] ?? [...this.items].map((it) => it!)[0]; }
        }
        console.log(new Box<string>() instanceof Box ? { a: null } : Math.max(1.5, 2));
        """;
    String expected =
        """
        module -.ts {
          class Named {
            function Named(name: string [indifferent unused]) [public] {}
          }
          class Box extends Named {
            items: Array<T> [public]
            made: number [public static] = 0
            function Box(given_items: Array<T> | undefined) [exported public] {
              var items: Array<T> [unused] = given_items default []
              super(text("box ", -Box.made))
              this.items = items
            }
            function first(other: Box<T> | undefined [indifferent]): T [public] {
              return chain(other?.items[0?]) ?? <Array<T>>([...this.items].map(function lambda(it: T [indifferent]) {
                return it!
              }))[0?]
            }
          }
          CONSOLE_LOG((new Box<string>() instanceof Box<T>) ? {a: null} : MATH_MAX(1.5, 2))
        }
        """;
    assertThat(Dumps.after("lower", source)).isEqualTo(expected);
  }
}
