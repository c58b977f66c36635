package dev.ts2java.frontend.passes;

import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Rewriter;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.Variable;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Makes variables whose ids no other of a model has. */
final class FreshVariables {
  private final Model model;
  private int next = -1;

  FreshVariables(Model model) {
    this.model = model;
  }

  /** A constant for a value. */
  Variable holding(Expr value) {
    if (next < 0) {
      next = 0;
      new Rewriter() {
        @Override
        public Variable variable(Variable it) {
          next = Math.max(next, it.id() + 1);
          return it;
        }
      }.model(model);
    }
    return new Variable(
        next++,
        Temporaries.nameFor(value),
        value.valueType(),
        Set.of(Variable.Trait.INFERRED),
        Doc.NONE);
  }

  /**
   * Evaluates an operand of a node first, and goes on with the node that reads it from a variable.
   */
  Expr let(Expr operand, Expr node, UnaryOperator<Expr> then) {
    Expr value = operand instanceof Expr.Narrowed it ? it.operand() : operand;
    Variable held = holding(value);
    Expr reading =
        new Rewriter() {
          @Override
          public Expr expression(Expr it) {
            return it.span().equals(value.span()) && it.equals(value)
                ? new Expr.Read(it.span(), held)
                : children(it);
          }
        }.children(node);
    return new Expr.Let(node.span(), held, value, then.apply(reading));
  }
}
