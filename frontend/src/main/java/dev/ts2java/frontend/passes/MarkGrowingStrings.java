package dev.ts2java.frontend.passes;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Rewriter;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.ir.Walker;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Marks the local strings that statements only append to, some in a loop, and that no such loop
 * reads. Joining them anew in each turn would copy all of the text so far.
 */
final class MarkGrowingStrings extends Walker {
  /** For each candidate, how many loops are open around its declaration. */
  private final Map<Variable, Integer> depths = new HashMap<>();

  private final Map<Variable, Set<Span>> appendingLoops = new HashMap<>();
  private final Map<Variable, Set<Span>> readingLoops = new HashMap<>();
  private final Set<Variable> otherwiseAssigned = new HashSet<>();
  private final Deque<Span> loops = new ArrayDeque<>();

  private MarkGrowingStrings() {}

  static Model run(Model model) {
    MarkGrowingStrings uses = new MarkGrowingStrings();
    uses.model(model);
    Set<Variable> growing =
        uses.appendingLoops.keySet().stream().filter(uses::grows).collect(Collectors.toSet());
    return growing.isEmpty()
        ? model
        : new Rewriter() {
          @Override
          public Variable variable(Variable it) {
            return growing.contains(it) ? it.with(Variable.Trait.GROWING) : it;
          }
        }.model(model);
  }

  private boolean grows(Variable text) {
    return !otherwiseAssigned.contains(text)
        && Collections.disjoint(
            appendingLoops.getOrDefault(text, Set.of()), readingLoops.getOrDefault(text, Set.of()));
  }

  @Override
  public void statement(Stmt node) {
    if (node instanceof Stmt.Evaluate it
        && it.expression() instanceof Expr.Assign append
        && append.operator().equals("+")
        && append.target() instanceof Expr.Read read) {
      if (loops.size() > depths.getOrDefault(read.variable(), Integer.MAX_VALUE)) {
        appendingLoops
            .computeIfAbsent(read.variable(), key -> new HashSet<>())
            .add(loops.element());
      }
      expression(append.value());
    } else if (node instanceof Stmt.Loop || node instanceof Stmt.Each) {
      loops.push(node.span());
      super.statement(node);
      loops.pop();
    } else {
      if (node instanceof Stmt.Declare it && it.value() != null && isLocalString(it.variable())) {
        depths.put(it.variable(), loops.size());
      }
      super.statement(node);
    }
  }

  private static boolean isLocalString(Variable it) {
    return it.type().type() == DataType.Scalar.STRING
        && !it.is(Variable.Trait.CAPTURED)
        && !it.is(Variable.Trait.STATIC);
  }

  @Override
  public void expression(Expr node) {
    if (EffectSummary.placeOf(node) instanceof Expr.Read it) {
      otherwiseAssigned.add(it.variable());
    } else if (node instanceof Expr.Read it && depths.containsKey(it.variable())) {
      readingLoops.computeIfAbsent(it.variable(), key -> new HashSet<>()).addAll(loops);
    }
    super.expression(node);
  }
}
