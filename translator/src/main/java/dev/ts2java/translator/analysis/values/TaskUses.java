package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.SettledPromises;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Walker;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * Finds where code still handles a promise as a value, when async functions are plain methods. A
 * call that is awaited or returned at once is a plain call, and needs no event loop.
 */
final class TaskUses extends Walker {
  private final Set<Expr> plain = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Stmt> waitingLoops = Collections.newSetFromMap(new IdentityHashMap<>());
  private int awaits;
  private boolean bound;
  private boolean returnsPlainly;

  TaskUses(Model model) {
    model(model);
  }

  /** Whether an expression gives a promise that has to be made, or waited for. */
  boolean isOne(Expr node) {
    return node.valueType().type() instanceof DataType.PromiseOf && !isPlain(node);
  }

  /** Whether other tasks may run before a loop ends. */
  boolean waitsIn(Stmt.Each loop) {
    return waitingLoops.contains(loop);
  }

  /** Whether a Java method of the user's stands for a function that gives a promise. */
  boolean callsBound() {
    return bound;
  }

  static boolean isAwait(Expr.Call call) {
    return call.callee() instanceof Expr.BuiltIn it && it.which() == BuiltIn.INTRINSIC_AWAIT;
  }

  boolean isPlain(Expr node) {
    return plain.contains(node);
  }

  @Override
  public void function(Function function) {
    boolean outer = returnsPlainly;
    returnsPlainly = true;
    super.function(function);
    returnsPlainly = outer;
  }

  @Override
  public void statement(Stmt node) {
    boolean outer = returnsPlainly;
    returnsPlainly &= !(node instanceof Stmt.Try);
    Expr result = node instanceof Stmt.Return it ? it.value() : null;
    if (result != null && returnsPlainly) {
      takeAsPlain(result);
    }
    int before = awaits;
    super.statement(node);
    if (node instanceof Stmt.Each && awaits > before) {
      waitingLoops.add(node);
    }
    returnsPlainly = outer;
  }

  @Override
  public void expression(Expr node) {
    if (node instanceof Expr.Call call && isAwait(call)) {
      awaits++;
      takeAsPlain(call.arguments().get(0));
    }
    bound |=
        node instanceof Expr.Call it
            && it.callee() instanceof Expr.Foreign
            && it.valueType().type() instanceof DataType.PromiseOf;
    super.expression(node);
  }

  private void takeAsPlain(Expr node) {
    if (node instanceof Expr.Conditional it) {
      plain.add(it);
      takeAsPlain(it.whenTrue());
      takeAsPlain(it.whenFalse());
    } else if (node instanceof Expr.Call it
        && (!References.schedules(it.callee()) || SettledPromises.isOne(it))) {
      plain.add(it);
    }
  }
}
