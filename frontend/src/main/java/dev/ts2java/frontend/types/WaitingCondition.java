package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.AbstractList;
import org.jspecify.annotations.Nullable;

/**
 * The operands of a condition that waits for a variable. Each is evaluated on first use, since a
 * branch may recur for as long as the condition is not decided.
 */
final class WaitingCondition extends AbstractList<Type> {
  final TypeNode.Conditional node;
  final Environment at;

  private final Types types;
  private final Environment withInferred;
  private final @Nullable Type[] operands = new Type[4];

  WaitingCondition(
      Types types, TypeNode.Conditional node, Environment at, Environment withInferred) {
    this.types = types;
    this.node = node;
    this.at = at;
    this.withInferred = withInferred;
  }

  @Override
  public Type get(int position) {
    Type operand = operands[position];
    if (operand == null) {
      operand = types.deeper(() -> evaluate(position));
      operands[position] = operand;
    }
    return operand;
  }

  private Type evaluate(int position) {
    return switch (position) {
      case 0 -> types.evaluator.evaluate(node.checked(), at);
      case 1 -> types.evaluator.evaluate(node.against(), withInferred);
      case 2 -> types.evaluator.evaluate(node.whenTrue(), withInferred);
      default -> types.evaluator.evaluate(node.whenFalse(), at);
    };
  }

  @Override
  public int size() {
    return operands.length;
  }
}
