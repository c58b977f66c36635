package dev.ts2java.frontend.syntax.tree;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Questions about an expression that its syntax alone answers. */
public final class Forms {
  private static final Set<String> LOGICAL = Set.of("&&", "||", "??");
  private static final Set<String> COMPARISONS = Set.of("==", "===", "!=", "!==", "<=", ">=");

  private Forms() {}

  public static Expression withoutParentheses(Expression expression) {
    Expression inner = expression;
    while (inner instanceof Expression.Parenthesized it) {
      inner = it.inner();
    }
    return inner;
  }

  /** What an access or a call is made on, or what a {@code !} follows; else null. */
  public static @Nullable Expression receiverOf(Expression link) {
    if (link instanceof Expression.Access it) {
      return it.object();
    } else if (link instanceof Expression.Element it) {
      return it.object();
    } else if (link instanceof Expression.Call it) {
      return it.callee();
    }
    return link instanceof Expression.NonNull it ? it.operand() : null;
  }

  /** Whether this very link is written with {@code ?.}. */
  public static boolean isOptionalLink(Node link) {
    return (link instanceof Expression.Access access && access.optional())
        || (link instanceof Expression.Element element && element.optional())
        || (link instanceof Expression.Call call && call.optional());
  }

  /** Whether a {@code ?.} in this link, or in one before it, can skip it. */
  public static boolean isOptionalChain(Expression expression) {
    for (Expression link = expression; link != null; link = receiverOf(link)) {
      if (isOptionalLink(link)) {
        return true;
      }
    }
    return false;
  }

  public static boolean isAccess(Node node) {
    return node instanceof Expression.Access || node instanceof Expression.Element;
  }

  /** {@code =}, {@code +=}, {@code ??=} and the like. */
  public static boolean assigns(String operator) {
    return operator.endsWith("=") && !COMPARISONS.contains(operator);
  }

  /** The operator without the {@code =} of an assignment. */
  public static String computation(String operator) {
    return assigns(operator) ? operator.substring(0, operator.length() - 1) : operator;
  }

  /** Whether the right side is only evaluated at times, in an assignment too. */
  public static boolean shortCircuits(String operator) {
    return LOGICAL.contains(computation(operator));
  }

  /** The variable, property or pattern that {@code ++} or {@code --} changes; else null. */
  public static @Nullable Expression counted(@Nullable Node node) {
    if (node instanceof Expression.Prefix it
        && (it.operator().equals("++") || it.operator().equals("--"))) {
      return it.operand();
    }
    return node instanceof Expression.Postfix it ? it.operand() : null;
  }

  /** The operand, where the expression applies this prefix operator. */
  public static @Nullable Expression operandOf(String operator, @Nullable Node node) {
    return node instanceof Expression.Prefix it && it.operator().equals(operator)
        ? it.operand()
        : null;
  }

  public static boolean isLiteral(Expression expression, Object value) {
    return withoutParentheses(expression) instanceof Expression.Literal it
        && it.value().equals(value);
  }

  /** Whether it is {@code null} or {@code undefined}, spelt out. */
  public static boolean isNothing(Expression expression) {
    Expression inner = withoutParentheses(expression);
    return inner instanceof Expression.Null
        || (inner instanceof Expression.Identifier it && it.name().equals("undefined"));
  }

  public static boolean isEmptyArray(@Nullable Expression expression) {
    return expression instanceof Expression.ArrayLiteral it && it.elements().isEmpty();
  }

  public static boolean isConstAssertion(Expression.Cast cast) {
    return cast.type() instanceof TypeNode.Reference it && it.name().get(0).text().equals("const");
  }

  /** What a {@code for … of} or {@code for … in} loop assigns to; else null. */
  public static @Nullable Statement loopTarget(@Nullable Node loop) {
    return loop instanceof Statement.ForOf each
        ? each.target()
        : loop instanceof Statement.ForIn keys ? keys.target() : null;
  }

  /** The value inside any parentheses, casts and {@code !}. */
  public static Expression withoutAssertions(Expression node) {
    Expression bare = withoutParentheses(node);
    return bare instanceof Expression.Cast cast
        ? withoutAssertions(cast.operand())
        : bare instanceof Expression.NonNull it ? withoutAssertions(it.operand()) : bare;
  }
}
