package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType.NullState;

/**
 * Writes a negated test as its opposite: {@code !(a == b)} as {@code a != b}, {@code
 * !it.isPresent()} as {@code it.isEmpty()}, and {@code !!a} as {@code a}.
 */
final class SimplifyConditions extends TreeRewriter {
  @Override
  public Value value(Value given) {
    Value value = super.value(given);
    if (!(value.code() instanceof JavaExpr.Unary not) || !not.operator().equals("!")) {
      return value;
    }
    JavaExpr operand = not.operand().code();
    if (operand instanceof JavaExpr.Unary it
        && it.operator().equals("!")
        && it.operand().type().isPrimitive()) {
      return it.operand();
    } else if (operand instanceof JavaExpr.Binary it
        && (it.operator().equals("==") || it.operator().equals("!="))) {
      return value.written(
          new JavaExpr.Binary(it.left(), it.operator().equals("==") ? "!=" : "==", it.right()));
    } else if (operand instanceof JavaExpr.Call it
        && it.receiver().state() == NullState.OPTIONAL
        && (it.name().equals("isPresent") || it.name().equals("isEmpty"))) {
      return it.receiver()
          .call(it.effect(), value.type(), it.name().equals("isEmpty") ? "isPresent" : "isEmpty");
    }
    return value;
  }
}
