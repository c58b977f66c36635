package dev.ts2java.frontend.syntax;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.AMPERSAND;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.AND;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.AS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.BAR;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CARET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.COALESCE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.EQUAL;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.GREATER;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.GREATER_EQUAL;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.IN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.INSTANCEOF;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.LESS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.LESS_EQUAL;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.MINUS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.NOT_EQUAL;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.NOT_SAME;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OR;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.PERCENT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.PLUS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.POWER;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SAME;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SATISFIES;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SHIFT_LEFT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SHIFT_RIGHT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SHIFT_UNSIGNED;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SLASH;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.STAR;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OperationContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.UnaryContext;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Gives a flat run of binary operators its shape, by precedence. */
final class OperatorChain {
  private final TreeBuilder tree;
  private final List<OperationContext> operations;
  private int next;

  private OperatorChain(TreeBuilder tree, List<OperationContext> operations) {
    this.tree = tree;
    this.operations = operations;
  }

  static Expression of(TreeBuilder tree, UnaryContext first, List<OperationContext> operations) {
    return new OperatorChain(tree, operations).climb(first, 0);
  }

  /** The operand, with the operations after it that bind more tightly than {@code floor}. */
  private Expression climb(UnaryContext first, int floor) {
    Expression left = tree.expressions.unary(first);
    while (next < operations.size() && precedence(operations.get(next).operator) > floor) {
      OperationContext it = operations.get(next++);
      if (it.target != null) {
        Span span = tree.span(first.start, it.stop);
        TypeNode type = tree.types.of(it.target);
        left =
            it.operator.getType() == AS
                ? new Expression.Cast(span, left, type)
                : new Expression.Satisfies(span, left, type);
      } else {
        Expression right =
            it.operator.getType() == POWER
                ? exponent(it)
                : climb(it.right, precedence(it.operator));
        left =
            new Expression.Binary(
                tree.span(first.start, operations.get(next - 1).stop),
                left,
                it.operator.getText(),
                right);
      }
    }
    return left;
  }

  /** {@code **} groups to the right. A loop does that, since a run of them may be long. */
  private Expression exponent(OperationContext first) {
    List<UnaryContext> operands = new ArrayList<>(List.of(first.right));
    while (next < operations.size() && operations.get(next).operator.getType() == POWER) {
      operands.add(operations.get(next++).right);
    }
    UnaryContext last = operands.get(operands.size() - 1);
    Expression right = tree.expressions.unary(last);
    for (int i = operands.size() - 2; i >= 0; i--) {
      UnaryContext base = operands.get(i);
      right =
          new Expression.Binary(
              tree.span(base.start, last.stop), tree.expressions.unary(base), "**", right);
    }
    return right;
  }

  private static int precedence(Token operator) {
    return switch (operator.getType()) {
      case COALESCE, OR -> 1;
      case AND -> 2;
      case BAR -> 3;
      case CARET -> 4;
      case AMPERSAND -> 5;
      case EQUAL, NOT_EQUAL, SAME, NOT_SAME -> 6;
      case LESS, GREATER, LESS_EQUAL, GREATER_EQUAL, INSTANCEOF, IN, AS, SATISFIES -> 7;
      case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_UNSIGNED -> 8;
      case PLUS, MINUS -> 9;
      case STAR, SLASH, PERCENT -> 10;
      case POWER -> 11;
      default -> throw new IllegalArgumentException("Not a binary operator: " + operator.getText());
    };
  }
}
