package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells which numbers are whole and never negative. It is told of every declaration, write and
 * return first, and asked afterwards.
 */
final class Naturals {
  private final PrivateNumbers privates;
  private final Map<Integer, Expr> starts = new HashMap<>();

  /** The variables that are given a value which may be negative. */
  private final Set<Integer> signed = new HashSet<>();

  private final Map<Span, List<Expr>> results = new HashMap<>();

  Naturals(PrivateNumbers privates) {
    this.privates = privates;
  }

  /** The value of a literal that is one; -1 for any other expression. */
  static int literal(Expr node) {
    return node instanceof Expr.Constant it
            && it.value() instanceof Double number
            && number >= 0
            && number == number.intValue()
        ? number.intValue()
        : -1;
  }

  void declare(Variable variable, Expr value) {
    starts.put(variable.id(), value);
  }

  /** The write is an assignment or an increment. */
  void write(Variable variable, Expr write) {
    boolean grows =
        write instanceof Expr.Assign it
            ? (it.operator().isEmpty() || it.operator().equals("+")) && literal(it.value()) >= 0
            : ((Expr.Increment) write).operator().equals("++");
    if (!grows) {
      signed.add(variable.id());
    }
  }

  void give(Function function, Expr result) {
    results.computeIfAbsent(function.span(), key -> new ArrayList<>()).add(result);
  }

  /** Whether a variable starts as such a literal, and only grows or is set to another. */
  boolean counts(int variable) {
    Expr start = starts.get(variable);
    return start != null && literal(start) >= 0 && !signed.contains(variable);
  }

  boolean has(Expr node) {
    return has(node, new HashSet<>());
  }

  private boolean has(@Nullable Expr node, Set<Object> open) {
    if (node instanceof Expr.Read it) {
      int id = it.variable().id();
      return counts(id) || (!signed.contains(id) && open.add(id) && has(starts.get(id), open));
    } else if (node instanceof Expr.Call it) {
      List<Function> callees = privates.functions().get(privates.nameOf(it.callee()));
      return callees != null
          && callees.stream().allMatch(each -> open.add(each.span()) && gives(each, open));
    }
    return node != null && literal(node) >= 0;
  }

  private boolean gives(Function function, Set<Object> open) {
    return results.getOrDefault(function.span(), List.of()).stream().allMatch(it -> has(it, open));
  }
}
