package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Warns of null handling that is valid, but is needless or likely to be a mistake. */
final class Advice {
  private static final int QUOTED_LENGTH = 40;

  private final Checker checker;
  private final Types types;

  Advice(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  /** An expression as a message quotes it. */
  static String brief(Expression node) {
    String text = node.span().text().replaceAll("\\s*\n\\s*", "");
    return text.length() <= QUOTED_LENGTH
        ? text
        : "…" + text.substring(text.length() - QUOTED_LENGTH);
  }

  void onAssertion(Expression.NonNull node, Type type) {
    Expression operand = node.operand();
    if (Forms.isNothing(operand)) {
      checker.report(
          Problem.ASSERTED_NOTHING
              .at(node.span(), brief(node))
              .withHelp(
                  "Let the type admit it, or mark the declaration with '!' and leave the value out."));
      return;
    }
    checker.report(
        Problem.NON_NULL_ASSERTION
            .at(node.span(), brief(operand))
            .withHelp("Use a guard, '?.', '??' or an assertion function."));
    if (isAlwaysThere(operand, type)
        && !(operand instanceof Expression.Identifier it
            && checker.identifiers.needsAssertion(it))) {
      checker.report(
          Problem.NEEDLESS_ASSERTION.at(node.span(), brief(operand)).withHelp("Remove the '!'."));
    }
  }

  void onNullTest(Expression operand, Type type, String operator) {
    if (isAlwaysThere(operand, type)) {
      checker.report(
          Problem.NEEDLESS_NULL_TEST
              .at(operand.span(), brief(operand), operator)
              .withHelp("Remove it, or correct the type if the value can be missing."));
    }
  }

  private boolean isAlwaysThere(Expression operand, Type type) {
    return checker.strictness.strictNullChecks()
        && !types.members(type).isEmpty()
        && !checker.facts.mayBeAbsent(type)
        && !mayLie(operand, 0);
  }

  /** What is read by an index may be missing, and a callback may have changed a variable. */
  private boolean mayLie(Expression written, int depth) {
    Expression value = Forms.withoutParentheses(written);
    if (Forms.isAccess(value)) {
      return !checker.typings.properties.containsKey(value)
          && !checker.strictness.noUncheckedIndexedAccess();
    }
    Symbol symbol =
        value instanceof Expression.Identifier it ? checker.flows.paths.symbolOf(it) : null;
    Binding.Identifier name = symbol == null ? null : symbol.variable();
    if (symbol == null || name == null || checker.flows.variables.declarerOf(symbol) == null) {
      return false;
    }
    Node holder = Objects.requireNonNull(checker.parentOf(name));
    if (checker.flows.variables.isAssignedInClosure(symbol)
        && checker.facts.mayBeAbsent(types.values.typeOf(symbol))) {
      return true;
    } else if (holder instanceof Binding.Element) {
      return checker.parentOf(holder) instanceof Binding.ArrayPattern;
    }
    return depth == 0
        && holder instanceof Declaration.Variable it
        && it.initializer() != null
        && mayLie(it.initializer(), 1);
  }

  /** The operands of {@code &&}, {@code ||} and {@code !} are seen to by themselves. */
  void onCondition(Expression written) {
    Expression node = Forms.withoutParentheses(written);
    if (node instanceof Expression.Binary it && Forms.shortCircuits(it.operator())) {
      onCondition(it.right());
    } else {
      warnOfSwallowed(
          node,
          null,
          "Compare it with null or undefined to test only for that, or with the value too to say that both are meant.");
    }
  }

  void onFallback(Expression.Binary node) {
    Object fallback = node.right() instanceof Expression.Literal it ? it.value() : null;
    warnOfSwallowed(
        node.left(),
        fallback,
        "Use '" + node.operator().replace("||", "??") + "' to replace only null and undefined.");
  }

  private void warnOfSwallowed(Expression node, @Nullable Object fallback, String help) {
    Type type = checker.typings.narrowed.get(node);
    if (type == null || !checker.facts.mayBeNullish(type)) {
      return;
    }
    List<String> swallowed =
        Stream.of(0.0, "", false, BigInteger.ZERO)
            .filter(it -> !it.equals(fallback))
            .map(Type.Literal::new)
            .filter(
                it ->
                    checker.facts.mayBe(
                        type,
                        member ->
                            Primitives.isPrimitive(member)
                                && (Primitives.widen(it) == member
                                    || it.value().equals(Primitives.valueOf(member)))))
            .map(checker::text)
            .toList();
    if (!swallowed.isEmpty()) {
      checker.report(
          Problem.SWALLOWED_VALUE
              .at(node.span(), brief(node), String.join(" and ", swallowed))
              .withHelp(help));
    }
  }
}
