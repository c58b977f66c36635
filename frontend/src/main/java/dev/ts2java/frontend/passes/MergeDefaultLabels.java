package dev.ts2java.frontend.passes;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Rewriter;
import dev.ts2java.frontend.ir.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lowering gives {@code case 1: default: …} a clause with the same statements as the default. This
 * pass drops that clause where no later label can take its values, and keeps what its labels do.
 */
final class MergeDefaultLabels extends Rewriter {
  static Model run(Model model) {
    return new MergeDefaultLabels().model(model);
  }

  @Override
  public Stmt statement(Stmt node) {
    return children(
        node instanceof Stmt.Switch it && !it.otherwise().isEmpty() ? merged(it) : node);
  }

  private static Stmt merged(Stmt.Switch node) {
    List<Stmt.Clause> kept = new ArrayList<>();
    List<Stmt> otherwise = node.otherwise();
    for (int i = 0; i < node.clauses().size(); i++) {
      Stmt.Clause clause = node.clauses().get(i);
      List<Stmt.Clause> later = node.clauses().subList(i + 1, node.clauses().size());
      if (!clause.body().equals(node.otherwise())
          || !later.stream().allMatch(it -> areDistinct(clause.values(), it.values()))) {
        kept.add(clause);
      } else if (!EffectSummary.of(clause.values()).isEmpty()) {
        // Only a sole label is sure to be evaluated.
        if (clause.values().size() > 1) {
          kept.add(clause);
        } else {
          Expr label = clause.values().get(0);
          otherwise =
              Stream.concat(Stream.of(new Stmt.Evaluate(label.span(), label)), otherwise.stream())
                  .toList();
        }
      }
    }
    return new Stmt.Switch(node.span(), node.subject(), kept, otherwise);
  }

  private static boolean areDistinct(List<Expr> labels, List<Expr> others) {
    return labels.stream()
        .allMatch(
            label ->
                others.stream()
                    .allMatch(
                        other ->
                            valueOf(label) != null
                                && valueOf(other) != null
                                && !Objects.equals(valueOf(label), valueOf(other))));
  }

  /** What tells a constant label from others; null where it is none. */
  private static @Nullable Object valueOf(Expr label) {
    return label instanceof Expr.Constant it
        ? it.value()
        : label instanceof Expr.Nothing it ? List.of(it.isNull()) : null;
  }
}
