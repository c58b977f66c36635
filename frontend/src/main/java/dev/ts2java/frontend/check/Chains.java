package dev.ts2java.frontend.check;

import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.NodeMap;
import dev.ts2java.frontend.types.Solver;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Unions;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Handles what stands before a {@code .}, a {@code [} or a {@code (}: {@code ?.} and {@code !}. */
final class Chains {
  private final Checker checker;

  /** For each link that its chain may skip, its type where it is reached. */
  private final NodeMap<Node, Type> reached = new NodeMap<>();

  Chains(Checker checker) {
    this.checker = checker;
  }

  /** The type of a link, given what it does with a receiver that is there. */
  Type link(Expression link, UnaryOperator<Type> apply) {
    Expression receiver = Objects.requireNonNull(Forms.receiverOf(link));
    Type whole = checker.check(receiver, Context.NONE);
    Type own =
        Forms.isEmptyArray(receiver)
            ? checker.types.widening.forConstant(whole)
            : reached.getOrDefault(receiver, whole);
    boolean skips = reached.containsKey(receiver);
    if (Forms.isOptionalLink(link)) {
      checker.advice.onNullTest(receiver, own, "?.");
      skips |=
          checker.facts.mayBe(own, Unions::isNothing)
              || (!checker.isAny(own)
                  && checker.types.isGeneric(own)
                  && checker.facts.mayBeAbsent(own));
      own =
          checker.types.resolve(own) == Type.Intrinsic.UNKNOWN
              ? checker.facts.anyValue()
              : checker.facts.present(own);
    }
    return skipping(link, apply.apply(checker.nulls.required(receiver, own)), skips);
  }

  private Type skipping(Expression link, Type type, boolean skips) {
    if (!skips || type.equals(Solver.PENDING)) {
      reached.remove(link);
      return type;
    }
    reached.put(link, type);
    return checker.types.unions.orUndefined(type);
  }

  /** In the middle of a chain, a {@code !} does not keep the rest from being skipped. */
  Type asserted(Expression.NonNull node, Context context) {
    Type whole = checker.check(node.operand(), context);
    checker.advice.onAssertion(node, whole);
    boolean goesOn =
        reached.containsKey(node.operand())
            && checker.parentOf(node) instanceof Expression next
            && Forms.receiverOf(next) == node;
    Type present = checker.strictness.strictNullChecks() ? checker.facts.present(whole) : whole;
    return skipping(node, present, goesOn);
  }
}
