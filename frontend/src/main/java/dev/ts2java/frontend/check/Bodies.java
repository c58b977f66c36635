package dev.ts2java.frontend.check;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.NodeMap;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Relation;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks the inside of functions: their parameters, and what they return and yield. */
final class Bodies {
  private final Checker checker;
  private final Types types;
  private final Deque<Node> waiting = new ArrayDeque<>();
  private final NodeMap<Node, Boolean> seen = new NodeMap<>();

  Bodies(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  /**
   * Puts off a function or a class inside an expression, whose code may use the expression's type.
   */
  void later(Node node) {
    if (seen.put(node, true) == null) {
      waiting.add(node);
    }
  }

  void checkWaiting() {
    while (!waiting.isEmpty()) {
      checker.statements.check(waiting.remove());
    }
  }

  void check(Routine routine) {
    Signature signature = routine.signature();
    Node body = routine.body();
    checker.annotations.check(signature, types.environments.at(routine.node()));
    for (Signature.Parameter parameter : signature.parameters()) {
      if (body != null || !checker.outline(parameter).isAmbient(parameter)) {
        checker.bindings.check(parameter, parameter.binding(), parameter.initializer());
      }
    }
    if (body instanceof Expression it) {
      checkReturned(it, it.span(), routine);
    } else if (body != null) {
      checker.statements.check(body);
      checkEnd(routine);
    }
  }

  /** The type that the annotation wants after {@code return}; null where there is none. */
  private @Nullable Type wantedOf(Routine routine) {
    Type result = checker.results.declaredFor(routine);
    if (result == null) {
      return null;
    }
    return routine.generator()
        ? checker.iteration.stepsOf(result).returned()
        : routine.async() ? checker.promises.awaited(result) : result;
  }

  private void checkEnd(Routine routine) {
    Type wanted = wantedOf(routine);
    if (wanted == null
        || checker.isAny(wanted)
        || types.resolve(wanted) == Type.Intrinsic.UNDEFINED
        || types.members(wanted).contains(Type.Intrinsic.VOID)
        || !checker.results.runsOffItsEnd(routine)) {
      return;
    }
    Span place =
        Objects.<Node>requireNonNullElse(routine.signature().result(), routine.signature()).span();
    if (types.resolve(wanted) == Type.Intrinsic.NEVER) {
      checker.report(Problem.NEVER_RETURNS.at(place));
    } else if (checker.results.exitsOf(routine).returns().isEmpty() && !routine.generator()) {
      checker.report(Problem.NO_RETURN.at(place));
    } else if (!types.fits(Type.Intrinsic.UNDEFINED, wanted, Relation.PLAUSIBLE)) {
      checker.report(Problem.NO_FINAL_RETURN.at(place));
    }
  }

  void checkReturn(Statement.Return node) {
    Routine routine = Routine.of(checker.outline(node).containerOf(node));
    Expression value = node.value();
    Span keyword =
        new Span(node.span().file(), node.span().start(), node.span().start() + "return".length());
    Type wanted = routine == null ? null : wantedOf(routine);
    if (value != null && routine != null) {
      checkReturned(value, keyword, routine);
    } else if (value != null) {
      checker.check(value);
    } else if (wanted != null) {
      checker.mismatches.require(
          null, Type.Intrinsic.UNDEFINED, wanted, keyword, Problem.NOT_ASSIGNABLE);
    }
  }

  private void checkReturned(Expression value, Span place, Routine routine) {
    Context context = checker.results.returning(routine);
    checker.check(value, context);
    Type wanted = wantedOf(routine);
    if (wanted != null) {
      checkBranches(value, place, wanted, routine.async());
    }
  }

  /** As in tsc, each branch of a conditional is held against the result by itself. */
  private void checkBranches(Expression value, Span place, Type wanted, boolean async) {
    if (Forms.withoutParentheses(value) instanceof Expression.Conditional it) {
      checkBranches(it.whenTrue(), Forms.withoutParentheses(it.whenTrue()).span(), wanted, async);
      checkBranches(it.whenFalse(), Forms.withoutParentheses(it.whenFalse()).span(), wanted, async);
    } else {
      Type type = checker.typings.of(value).narrowed();
      checker.mismatches.require(
          value,
          async ? checker.promises.awaited(type) : type,
          wanted,
          place,
          Problem.NOT_ASSIGNABLE);
    }
  }

  Type checkYield(Expression.Yield node) {
    Routine routine = Routine.of(checker.outline(node).containerOf(node));
    Expression operand = node.operand();
    if (routine == null) {
      return Type.Intrinsic.ANY;
    }
    Type yielded = yieldedBy(node, routine);
    Iteration.Steps wanted =
        checker.iteration.stepsOf(
            Objects.requireNonNullElse(checker.results.declaredFor(routine), Type.Intrinsic.ANY));
    checker.mismatches.require(
        node.delegates() ? null : operand,
        yielded,
        wanted.yielded(),
        (operand == null ? node : operand).span(),
        Problem.NOT_ASSIGNABLE);
    return node.delegates() && operand != null
        ? checker
            .iteration
            .stepsOf(checker.check(operand, checker.results.yielding(routine, true)))
            .returned()
        : wanted.sent();
  }

  Type yieldedBy(Expression.Yield node, Routine routine) {
    Expression operand = node.operand();
    if (operand == null) {
      return Type.Intrinsic.UNDEFINED;
    }
    Type type = checker.check(operand, checker.results.yielding(routine, node.delegates()));
    if (node.delegates()) {
      return checker.iteration.required(type, operand, operand.span(), routine.async());
    }
    return routine.async() ? checker.promises.awaited(type) : type;
  }
}
