package dev.ts2java.frontend.ir;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RewriterTest {
  /** Has the numbers from 1 up in order, in every kind of place that holds an expression. */
  private static final String EVERYWHERE =
      """
      async function* all(o: { a?: number; b: number[] }, f: (n: number) => number, d = 1) {
        if (f(2)) f(-f(3)); else throw f(4) as unknown;
        switch (f(5)) { case 6: f(7); break; default: f(8); }
        for (let i = 9; i < 10; i += 11) f(i ? 12 : 13);
        for (const x of [14, ...[15]]) o.b[16] = x;
        out: try { await f(17); break out; } catch { yield 18; } finally { yield* [19]; }
        const { p, ...others } = { p: 20, q: `${f(21)}` };
        o.b[22]++;
        return [o.b.at(23)?.toFixed(24)!, () => new Box(25) instanceof Box, p, others, d];
      }
      class Box { n = 26; constructor(m: number) { this.n *= m + 27; } get() { return 28; } static { console.log(29); } }
      export const first = 30;
      console.log(all, 31);
      """;

  private static List<Integer> numbersIn(Model model) {
    List<Integer> found = new ArrayList<>();
    new Walker() {
      @Override
      public void expression(Expr node) {
        if (node instanceof Expr.Constant it && it.value() instanceof Double number) {
          found.add(number.intValue());
        }
        super.expression(node);
      }
    }.model(model);
    return found;
  }

  @Test
  void copiesATreeWithItsTypesAndMembers() {
    Model model = new Lowered(EVERYWHERE).model;
    assertThat(new Rewriter() {}.model(model)).isEqualTo(model).isNotSameAs(model);
  }

  @Test
  void walksEveryExpressionInTheOrderOfTheSource() {
    assertThat(numbersIn(new Lowered(EVERYWHERE).model))
        .containsExactlyElementsOf(IntStream.rangeClosed(1, 31).boxed().toList());
  }

  @Test
  void changesEveryExpression() {
    Model changed =
        new Rewriter() {
          @Override
          public Expr expression(Expr node) {
            return node instanceof Expr.Constant it && it.value() instanceof Double number
                ? new Expr.Constant(it.span(), number + 100, null)
                : children(node);
          }
        }.model(new Lowered(EVERYWHERE).model);
    assertThat(numbersIn(changed)).hasSize(31).allMatch(it -> it > 100);
  }

  @Test
  void dropsStatementsAtAnyDepth() {
    Model changed =
        new Rewriter() {
          @Override
          public List<Stmt> statements(List<Stmt> all) {
            return super.statements(
                all.stream().filter(it -> !(it instanceof Stmt.Throw)).toList());
          }
        }.model(
            new Lowered(
                    "export function f(n: number) { return [1].map(() => { if (n > 2) throw 3; return 4; }); }")
                .model);
    assertThat(numbersIn(changed)).containsExactly(1, 2, 4);
  }

  @Test
  void leavesTheBodyOfAFunctionOutOfItsOperands() {
    Expr call =
        new Lowered("console.log([1].map((n) => n++), 2);")
            .at("console.log([1].map((n) => n++), 2)");
    assertThat(Operands.of(call))
        .map(it -> it.span().text())
        .containsExactly("console.log", "[1].map((n) => n++)", "2");
    assertThat(Operands.any(call, Expr.Lambda.class::isInstance)).isTrue();
    assertThat(Operands.any(call, Expr.Increment.class::isInstance)).isFalse();
  }
}
