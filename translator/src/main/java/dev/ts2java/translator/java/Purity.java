package dev.ts2java.translator.java;

import org.jspecify.annotations.Nullable;

/** Tells which expressions can be written twice, or read at another time. */
final class Purity {
  private Purity() {}

  static boolean isRepeatable(Value value) {
    JavaExpr code = value.code();
    Value operand = operandOf(code);
    if (operand != null) {
      return isRepeatable(operand);
    } else if (code instanceof JavaExpr.Member it) {
      return isRepeatable(it.owner());
    } else if (code instanceof JavaExpr.Unary it) {
      return isRepeatable(it.operand());
    } else if (code instanceof JavaExpr.InstanceOf it) {
      return isRepeatable(it.operand());
    } else if (code instanceof JavaExpr.Binary it) {
      return isRepeatable(it.right()) && isRepeatable(it.left());
    } else if (code instanceof JavaExpr.Conditional it) {
      return isRepeatable(it.condition())
          && isRepeatable(it.whenTrue())
          && isRepeatable(it.whenFalse());
    } else if (code instanceof JavaExpr.Call it) {
      return it.effect() == Effect.PURE
          && isRepeatable(it.receiver())
          && it.arguments().stream().allMatch(Purity::isRepeatable);
    }
    return code instanceof JavaExpr.Literal
        || code instanceof JavaExpr.Place
        || code instanceof JavaExpr.Read
        || code instanceof JavaExpr.This
        || code instanceof JavaExpr.ClassRef
        || code instanceof JavaExpr.ClassLiteral;
  }

  static boolean isPath(Value value, boolean fixed) {
    JavaExpr code = value.code();
    Value operand = operandOf(code);
    if (operand != null) {
      return !(code instanceof JavaExpr.Cast it && it.type().isPrimitive())
          && isPath(operand, fixed || code instanceof JavaExpr.Cast);
    } else if (code instanceof JavaExpr.Member it) {
      return (fixed
              ? it.stability() == JavaExpr.Stability.ALWAYS
              : it.stability() != JavaExpr.Stability.UNTRACKED)
          && (it.owner().code() instanceof JavaExpr.ClassRef || isPath(it.owner(), fixed));
    }
    return code instanceof JavaExpr.Read it
        ? !fixed || it.local().isFinal()
        : code instanceof JavaExpr.This self && self.outer() == null;
  }

  /**
   * The value of which an expression is only another view. What the source claims is checked, and
   * that is to happen once.
   */
  private static @Nullable Value operandOf(JavaExpr code) {
    return code instanceof JavaExpr.Cast it
        ? it.operand()
        : code instanceof JavaExpr.Unwrap it
                && (it.trust() == JavaExpr.Trust.NARROWED
                    || it.trust() == JavaExpr.Trust.NARROWED_TO_VARIABLE
                    || it.trust() == JavaExpr.Trust.ASSUMED)
            ? it.operand()
            : null;
  }
}
