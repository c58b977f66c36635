package dev.ts2java.translator.generate.context;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Operands;

/** Tells which expressions of the IR can be left out, or evaluated in another order. */
public final class SideEffects {
  private SideEffects() {}

  /** Whether an expression may call the program's own code, or change something. */
  public static boolean in(Expr node) {
    return Operands.any(
        node,
        it ->
            it instanceof Expr.Call
                || it instanceof Expr.New
                || it instanceof Expr.Assign
                || it instanceof Expr.Increment
                || (it instanceof Expr.Unary unary && unary.operator().equals("delete")));
  }
}
