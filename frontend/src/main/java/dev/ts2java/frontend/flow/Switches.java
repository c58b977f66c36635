package dev.ts2java.frontend.flow;

import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Narrows one reference by the clause that a switch has jumped to. */
final class Switches {
  private final Flows flows;
  private final Types types;
  private final Subject subject;
  private final Conditions conditions;

  Switches(Flows flows, Subject subject, Conditions conditions) {
    this.flows = flows;
    this.types = flows.types;
    this.subject = subject;
    this.conditions = conditions;
  }

  Type narrow(Type type, Flow.Jumped jump) {
    Expression tested = Forms.withoutParentheses(jump.statement().subject());
    Expression inspected = Forms.operandOf("typeof", tested);
    if (Forms.isLiteral(tested, true)) {
      return byClauses(type, jump, conditions::narrow);
    } else if (inspected != null) {
      return subject.narrow(
          reached(type, inspected, jump, it -> !Forms.isLiteral(it, "undefined")),
          inspected,
          it -> byClauses(it, jump, (left, value, equal) -> byTypeof(flows, left, value, equal)));
    }
    return subject.narrow(
        reached(type, tested, jump, it -> !flows.facts.mayBeUndefined(flows.operands.typeOf(it))),
        tested,
        it ->
            types.resolve(it) == Type.Intrinsic.ANY
                ? it
                : byClauses(
                    it,
                    jump,
                    (left, value, equal) ->
                        equal || takesTheRest(jump) ? byValue(flows, left, value, equal) : left));
  }

  /** Whether the clauses leave no value of the subject over. */
  static boolean isExhaustive(Flows flows, Statement.Switch node) {
    Expression inspected = Forms.operandOf("typeof", Forms.withoutParentheses(node.subject()));
    Type left =
        flows.types.constraints.baseOf(
            flows.operands.typeOf(inspected != null ? inspected : node.subject()));
    if (inspected == null && !flows.types.members(left).stream().allMatch(Primitives::isUnit)) {
      return false;
    }
    for (Statement.Case clause : node.cases()) {
      Expression value = Objects.requireNonNull(clause.value());
      left =
          inspected != null
              ? byTypeof(flows, left, value, false)
              : byValue(flows, left, value, false);
    }
    return flows.types.members(left).isEmpty();
  }

  private static Type byTypeof(Flows flows, Type type, Expression value, boolean equal) {
    return value instanceof Expression.Literal it && it.value() instanceof String kind
        ? flows.refinements.byTypeof(type, kind, equal)
        : type;
  }

  private static Type byValue(Flows flows, Type type, Expression value, boolean equal) {
    return flows.refinements.byEquality(type, flows.operands.typeOf(value), false, equal);
  }

  private Type reached(
      Type type, Expression chain, Flow.Jumped jump, Predicate<Expression> isThere) {
    List<Statement.Case> clauses = jump.statement().cases().subList(jump.from(), jump.to());
    return subject.guards(chain)
            && !clauses.isEmpty()
            && clauses.stream().allMatch(it -> it.value() != null && isThere.test(it.value()))
        ? flows.facts.present(type)
        : type;
  }

  private static boolean takesTheRest(Flow.Jumped jump) {
    return jump.from() == jump.to()
        || jump.statement().cases().subList(jump.from(), jump.to()).stream()
            .anyMatch(it -> it.value() == null);
  }

  private interface Test {
    Type narrow(Type type, Expression value, boolean matches);
  }

  /** A clause is reached where those before it have failed, and the default where all have. */
  private Type byClauses(Type type, Flow.Jumped jump, Test test) {
    List<Statement.Case> clauses = jump.statement().cases();
    boolean takesTheRest = takesTheRest(jump);
    List<Type> ways = new ArrayList<>();
    Type left = type;
    for (int i = 0; i < (takesTheRest ? clauses.size() : jump.to()); i++) {
      Expression value = clauses.get(i).value();
      if (value != null && i >= jump.from() && i < jump.to()) {
        ways.add(test.narrow(left, value, true));
      } else if (value != null) {
        left = test.narrow(left, value, false);
      }
    }
    return takesTheRest ? left : types.unions.of(ways);
  }
}
