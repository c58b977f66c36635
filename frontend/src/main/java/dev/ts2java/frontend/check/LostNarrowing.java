package dev.ts2java.frontend.check;

import dev.ts2java.frontend.flow.Flow;
import dev.ts2java.frontend.flow.Flows;
import dev.ts2java.frontend.flow.Query;
import dev.ts2java.frontend.flow.Reference;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Type;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Finds what stands between a test of a value and a use where it may be nothing again. */
final class LostNarrowing {
  private final Checker checker;
  private final Flows flows;

  LostNarrowing(Checker checker) {
    this.checker = checker;
    this.flows = checker.flows;
  }

  /** Whether it is there where a function around this use is written, but not inside that. */
  boolean inClosure(Expression use) {
    Reference reference = flows.paths.of(use);
    for (Node function = flows.containerOf(use);
        function != null && reference != null;
        function = flows.containerOf(function)) {
      if (reference.root().equals(Reference.THIS) && !(function instanceof Expression.Arrow)) {
        return false;
      } else if (isThereAt(function, use)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The last assignment to the value, or to an object that holds it, if it runs on every way to the
   * use or ends a narrowing.
   */
  Expression.@Nullable Binary assignmentBefore(Expression use) {
    Reference reference = flows.paths.of(use);
    if (reference == null) {
      return null;
    }
    Node container = flows.containerOf(use);
    Expression target =
        flows.graphOf(use).targets().stream()
            .filter(it -> it.span().end() <= use.span().start() && holds(it, reference))
            .filter(
                it -> flows.containerOf(it) == container && !isInside(use, checker.parentOf(it)))
            .max(Comparator.comparingInt(it -> it.span().start()))
            .orElse(null);
    return target != null
            && checker.parentOf(target) instanceof Expression.Binary it
            && it.operator().equals("=")
            && (isThereAt(it, use) || (assigns(it, use) && alwaysRunsBefore(it, use)))
        ? it
        : null;
  }

  /** Whether it assigns the value itself, and not an object that holds it. */
  boolean assigns(Expression.Binary assignment, Expression use) {
    Reference target = flows.paths.of(assignment.left());
    return target != null && target.equals(flows.paths.of(use));
  }

  private boolean holds(Expression target, Reference value) {
    Reference whole = flows.paths.of(target);
    return whole != null
        && whole.root().equals(value.root())
        && whole.path().size() <= value.path().size()
        && whole.path().equals(value.path().subList(0, whole.path().size()));
  }

  private boolean alwaysRunsBefore(Expression assignment, Expression use) {
    if (!(checker.parentOf(assignment) instanceof Statement.Evaluate statement)) {
      return false;
    }
    Node list = checker.parentOf(statement);
    return list == null || (list instanceof Statement.Block && isInside(use, list));
  }

  private static boolean isInside(Node part, @Nullable Node whole) {
    return whole != null
        && whole.span().start() <= part.span().start()
        && part.span().end() <= whole.span().end();
  }

  /** Whether what the use reads is narrowed at another place to be neither null nor undefined. */
  private boolean isThereAt(Node place, Expression use) {
    Reference reference = flows.paths.of(use);
    Type declared = checker.typings.declared.get(use);
    // A function has no point of its own in the flow, so the one around it stands in.
    Node known = place;
    while (known != null && flows.graphOf(use).at(known) == Flow.NOWHERE) {
      known = checker.parentOf(known);
    }
    return reference != null
        && known != null
        && declared != null
        && checker.facts.mayBeNullish(declared)
        && !checker.facts.mayBeNullish(flows.typeAt(known, Query.of(reference, use, declared)));
  }
}
