package dev.ts2java.frontend.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Finds the expressions inside an expression. */
public final class Operands {
  private Operands() {}

  /**
   * Whether an expression or one inside it passes a test. Those in a function expression do not
   * count.
   */
  public static boolean any(Expr node, Predicate<Expr> test) {
    if (test.test(node)) {
      return true;
    }
    for (Expr operand : of(node)) {
      if (any(operand, test)) {
        return true;
      }
    }
    return false;
  }

  /** The expressions directly inside one, in the order of the source. */
  public static List<Expr> of(Expr node) {
    List<Expr> found = new ArrayList<>();
    new Rewriter() {
      @Override
      public Expr expression(Expr operand) {
        found.add(operand);
        return operand;
      }

      @Override
      public Function function(Function it) {
        return it;
      }
    }.children(node);
    return found;
  }
}
