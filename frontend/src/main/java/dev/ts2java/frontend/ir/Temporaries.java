package dev.ts2java.frontend.ir;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells which values need a variable to be used twice, and what to call that. */
public final class Temporaries {
  private static final Pattern VERB =
      Pattern.compile(
          "^(get|find|fetch|load|read|parse|create|make|build|compute|look[uU]p|to|next)(?=[A-Z])(?!By|All|Last|Or|One)");

  private Temporaries() {}

  /** An expression, after some variables have got their values in order. */
  public static Expr around(Map<Variable, Expr> held, Expr body) {
    List<Map.Entry<Variable, Expr>> all = List.copyOf(held.entrySet());
    Expr whole = body;
    for (int i = all.size() - 1; i >= 0; i--) {
      whole = new Expr.Let(body.span(), all.get(i).getKey(), all.get(i).getValue(), whole);
    }
    return whole;
  }

  /** Whether it is the same whenever it is evaluated. */
  public static boolean isFixed(Expr value) {
    if (value instanceof Expr.Narrowed it) {
      return isFixed(it.operand());
    }
    return (value instanceof Expr.Read it && !it.variable().is(Variable.Trait.REASSIGNED))
        || value instanceof Expr.Constant
        || value instanceof Expr.Nothing
        || value instanceof Expr.Lambda
        || value instanceof Expr.Named
        || value instanceof Expr.BuiltIn
        || value instanceof Expr.ClassName
        || value instanceof Expr.Self;
  }

  public static String nameFor(Expr value) {
    if (value instanceof Expr.Property it) {
      return it.name();
    } else if (value instanceof Expr.Narrowed it) {
      return nameFor(it.operand());
    } else if (value instanceof Expr.Chain it) {
      return nameFor(it.operand());
    } else if (value instanceof Expr.Read it) {
      return it.variable().name();
    } else if (value instanceof Expr.Call it) {
      String called =
          it.callee() instanceof Expr.Property method
              ? method.name()
              : it.callee() instanceof Expr.Named function ? function.name() : "";
      Matcher verb = VERB.matcher(called);
      return verb.find()
          ? called.substring(verb.end())
          : called.matches("(find|get|look).*|at|pop|shift") ? "found" : "result";
    }
    return value instanceof Expr.Index ? "item" : "value";
  }
}
