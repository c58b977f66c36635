package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Statement;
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

  /** How many variables a value is followed through. */
  private static final int COPIES = 4;

  private static final String COMPARE =
      "Compare it with null or undefined to test only for that, or with the value too to say that both are meant.";

  private final Checker checker;
  private final Types types;

  Advice(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  /** An expression as a message quotes it. */
  static String brief(Expression node) {
    String text =
        node.span().text().replaceAll("\\s*\n\\s*(?=\\??\\.)", "").replaceAll("\\s*\n\\s*", " ");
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

  /** Whether the value can be missing when the code runs, whatever its type says. */
  private boolean mayLie(Expression written, int depth) {
    Expression value = Forms.withoutParentheses(written);
    if (Forms.isAccess(value)
        && !checker.typings.properties.containsKey(value)
        && !checker.strictness.noUncheckedIndexedAccess()) {
      return true;
    } else if (Forms.isOptionalChain(value)) {
      return maySkip(value, depth);
    } else if (value instanceof Expression.Cast it) {
      Type before = checker.typings.narrowed.get(it.operand());
      return (before != null && checker.facts.mayBeAbsent(before)) || mayLie(it.operand(), depth);
    } else if (value instanceof Expression.Conditional it) {
      return mayLie(it.whenTrue(), depth) || mayLie(it.whenFalse(), depth);
    }
    return value instanceof Expression.Identifier it && mayBeUnset(it, depth);
  }

  private boolean maySkip(Expression link, int depth) {
    Expression receiver = Forms.receiverOf(link);
    return receiver != null
        && ((Forms.isOptionalLink(link) && mayLie(receiver, depth)) || maySkip(receiver, depth));
  }

  /** A callback may have changed a variable, or may run before the variable is assigned. */
  private boolean mayBeUnset(Expression.Identifier use, int depth) {
    Symbol symbol = checker.flows.paths.symbolOf(use);
    Binding.Identifier name = symbol == null ? null : symbol.variable();
    if (symbol == null || name == null || checker.flows.variables.declarerOf(symbol) == null) {
      return false;
    }
    Node holder = Objects.requireNonNull(checker.parentOf(name));
    boolean changesAnyTime = checker.flows.variables.isAssignedInClosure(symbol);
    if (changesAnyTime && checker.facts.mayBeAbsent(types.values.typeOf(symbol))) {
      return true;
    } else if (holder instanceof Binding.Element) {
      return checker.parentOf(holder) instanceof Binding.ArrayPattern;
    }
    if (!(holder instanceof Declaration.Variable variable)) {
      return false;
    }
    Expression initializer = variable.initializer();
    if (initializer == null) {
      return variable.type() != null
          && (changesAnyTime || checker.flows.containerOf(use) != checker.flows.containerOf(name));
    }
    return depth < COPIES && mayLie(initializer, depth + 1);
  }

  /** The operands of {@code &&}, {@code ||} and {@code !} are seen to by themselves. */
  void onCondition(Expression written) {
    Expression node = Forms.withoutParentheses(written);
    if (node instanceof Expression.Binary it && Forms.shortCircuits(it.operator())) {
      onCondition(it.right());
    } else if (!onlySkips(node)) {
      warnOfSwallowed(node, null, COMPARE);
    }
  }

  /** In {@code if (list?.length)}, the test is meant for the value, and {@code ?.} for the rest. */
  private boolean onlySkips(Expression node) {
    Type own = Origins.ownTypeOf(checker, node);
    return Forms.isOptionalChain(node) && own != null && !checker.facts.mayBeNullish(own);
  }

  void onFallback(Expression.Binary node) {
    if (isTested(node)
        || (Forms.withoutParentheses(node.left()) instanceof Expression.Binary it
            && it.operator().equals("&&"))) {
      onCondition(node.left());
      return;
    }
    Object fallback = node.right() instanceof Expression.Literal it ? it.value() : null;
    warnOfSwallowed(
        node.left() instanceof Expression.Binary it && it.operator().equals("||")
            ? it.right()
            : node.left(),
        fallback,
        "Use '" + node.operator().replace("||", "??") + "' to replace only null and undefined.");
  }

  /** Whether only its truth counts, so that {@code ??} is no fix for an {@code ||}. */
  private boolean isTested(Expression node) {
    Node user = checker.parentOf(node);
    if (user instanceof Expression.Binary it && Forms.shortCircuits(it.operator())) {
      return (it.operator().equals("&&") && it.left() == node) || isTested(it);
    }
    return (user instanceof Expression.Parenthesized group && isTested(group))
        || (user instanceof Expression.Conditional choice && choice.condition() == node)
        || (user instanceof Statement.For loop && loop.condition() == node)
        || user instanceof Statement.If
        || user instanceof Statement.While
        || user instanceof Statement.DoWhile
        || Forms.operandOf("!", user) != null;
  }

  private void warnOfSwallowed(Expression node, @Nullable Object fallback, String help) {
    Type type = checker.typings.narrowed.get(node);
    if (type == null || !checker.facts.mayBeNullish(type)) {
      return;
    }
    List<String> swallowed =
        // To treat "" as missing is nearly always meant, and so is a test of an optional flag.
        Stream.of(0.0, false, BigInteger.ZERO)
            .filter(
                it -> !it.equals(fallback) && (!it.equals(false) || Objects.equals(fallback, true)))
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
