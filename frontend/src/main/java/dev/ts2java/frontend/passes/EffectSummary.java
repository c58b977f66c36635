package dev.ts2java.frontend.passes;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.Operands;
import dev.ts2java.frontend.ir.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What evaluating some expressions may change. A call may change all that other code can reach. */
final class EffectSummary {
  private final Set<Variable> variables = new HashSet<>();
  private final Set<String> keys = new HashSet<>();
  private boolean writesElements;
  private boolean calls;

  private EffectSummary() {}

  static EffectSummary of(List<Expr> nodes) {
    EffectSummary found = new EffectSummary();
    nodes.forEach(found::collect);
    return found;
  }

  /** The variable, property or element that a node writes to; null where it writes to none. */
  static @Nullable Expr placeOf(Expr node) {
    Expr place =
        node instanceof Expr.Assign it
            ? it.target()
            : node instanceof Expr.Increment it
                ? it.operand()
                : node instanceof Expr.Unary it && it.operator().equals("delete")
                    ? it.operand()
                    : null;
    while (place instanceof Expr.Asserted
        || place instanceof Expr.Narrowed
        || place instanceof Expr.Cast) {
      place = ((Expr.OnOne) place).operand();
    }
    return place;
  }

  static boolean isGetter(Expr node) {
    return node instanceof Expr.Property it
        && it.member() instanceof Member.Declared member
        && member.kind() == Member.Kind.ACCESSOR;
  }

  private void collect(Expr node) {
    Expr place = placeOf(node);
    if (place instanceof Expr.Read it) {
      variables.add(it.variable());
    } else if (place instanceof Expr.Property it) {
      keys.add(it.name());
    } else {
      writesElements |= place != null;
    }
    calls |=
        node instanceof Expr.New
            || isGetter(node)
            || (node instanceof Expr.Call it && !onlyComputes(it));
    Operands.of(node).forEach(this::collect);
  }

  private static boolean onlyComputes(Expr.Call call) {
    return call.callee() instanceof Expr.BuiltIn it
        && ((it.which().owner() == BuiltIn.Owner.NEW && call.arguments().isEmpty())
            || it.which().owner() == BuiltIn.Owner.MATH
            || it.which().owner() == BuiltIn.Owner.NUMBER_STATIC
            || it.which()
                .isOneOf(
                    BuiltIn.GLOBAL_STRING,
                    BuiltIn.GLOBAL_NUMBER,
                    BuiltIn.GLOBAL_BOOLEAN,
                    BuiltIn.GLOBAL_BIGINT,
                    BuiltIn.GLOBAL_PARSE_INT,
                    BuiltIn.GLOBAL_PARSE_FLOAT,
                    BuiltIn.INTRINSIC_REGEX_LITERAL));
  }

  boolean isEmpty() {
    return !calls && !writesElements && keys.isEmpty() && variables.isEmpty();
  }

  boolean mayWrite(String key) {
    return calls || writesElements || keys.contains(key);
  }

  /** Whether an expression may give another value after these than before them. */
  boolean mayChange(Expr value) {
    return Operands.any(value, this::mayChangeItself);
  }

  private boolean mayChangeItself(Expr node) {
    if (node instanceof Expr.Read it) {
      Variable read = it.variable();
      return variables.contains(read)
          || (calls
              && read.is(Variable.Trait.REASSIGNED)
              && (read.is(Variable.Trait.CAPTURED) || read.is(Variable.Trait.STATIC)));
    } else if (node instanceof Expr.Call || node instanceof Expr.New || isGetter(node)) {
      return !isEmpty();
    }
    return node instanceof Expr.Property it
        ? mayWrite(it.name())
        : node instanceof Expr.Index && (calls || writesElements || !keys.isEmpty());
  }

  /** Whether it can be noticed if an expression is evaluated after some others, and not before. */
  static boolean conflict(Expr earlier, List<Expr> later) {
    return of(later).mayChange(earlier) || later.stream().anyMatch(of(List.of(earlier))::mayChange);
  }
}
