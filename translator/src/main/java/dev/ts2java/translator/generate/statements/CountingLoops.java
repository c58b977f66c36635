package dev.ts2java.translator.generate.statements;

import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognizes a {@code for} that waits, and whose counter can be a parameter of its lambdas. */
final class CountingLoops {
  private CountingLoops() {}

  /** The loop with its counter, which lowering has put before it; null for other statements. */
  static Stmt.@Nullable Loop joined(Stmt before, Stmt next) {
    return before instanceof Stmt.Declare counter
            && counter.variable().is(Variable.Trait.COUNTER)
            && counter.variable().type().equals(DataTypes.NUMBER)
            && counter.value() != null
            && next instanceof Stmt.Loop loop
            && loop.span().contains(counter.span())
            && loop.start().isEmpty()
            && loop.condition() != null
            && nextValue(counter.variable(), loop) != null
        ? new Stmt.Loop(
            loop.span(),
            loop.label(),
            List.of(counter),
            loop.condition(),
            loop.steps(),
            loop.parts(),
            false)
        : null;
  }

  /** What the loop's one step gives the counter; null where it does anything else. */
  static @Nullable Expr nextValue(Variable counter, Stmt.Loop loop) {
    Expr step = loop.steps().size() == 1 ? loop.steps().get(0) : null;
    if (step instanceof Expr.Increment it && reads(it.operand(), counter)) {
      Expr one = new Expr.Constant(it.span(), 1.0, null);
      return new Expr.Binary(
          it.span(), it.operand(), it.operator().substring(0, 1), one, DataTypes.NUMBER);
    }
    return step instanceof Expr.Assign it
            && reads(it.target(), counter)
            && List.of("+", "-", "*").contains(it.operator())
        ? new Expr.Binary(it.span(), it.target(), it.operator(), it.value(), DataTypes.NUMBER)
        : null;
  }

  private static boolean reads(Expr node, Variable variable) {
    return node instanceof Expr.Read it && it.variable().id() == variable.id();
  }
}
