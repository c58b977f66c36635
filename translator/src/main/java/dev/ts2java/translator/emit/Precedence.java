package dev.ts2java.translator.emit;

import dev.ts2java.translator.java.JavaExpr;

/** How tightly Java's operators bind, loosest first. */
enum Precedence {
  ASSIGNMENT,
  CONDITIONAL,
  OR,
  AND,
  BITS,
  EQUALITY,
  RELATION,
  SUM,
  PRODUCT,
  UNARY,
  PRIMARY;

  static Precedence of(JavaExpr code) {
    if (code instanceof JavaExpr.Binary it) {
      return of(it.operator());
    } else if (code instanceof JavaExpr.Assign
        || code instanceof JavaExpr.Lambda
        || (code instanceof JavaExpr.Cast it && it.operand().code() instanceof JavaExpr.Lambda)) {
      return ASSIGNMENT;
    } else if (code instanceof JavaExpr.Conditional || code instanceof JavaExpr.Select) {
      return CONDITIONAL;
    } else if (code instanceof JavaExpr.InstanceOf) {
      return RELATION;
    }
    // In front of a bracket, a new array would get one more dimension.
    return code instanceof JavaExpr.Unary
            || code instanceof JavaExpr.Increment
            || code instanceof JavaExpr.Cast
            || code instanceof JavaExpr.Sequence
            || code instanceof JavaExpr.NewArray
            || (code instanceof JavaExpr.Literal it
                && it.value() instanceof Number number
                && number.doubleValue() < 0)
        ? UNARY
        : PRIMARY;
  }

  private static Precedence of(String operator) {
    return switch (operator) {
      case "||" -> OR;
      case "&&" -> AND;
      case "==", "!=" -> EQUALITY;
      case "<", "<=", ">", ">=" -> RELATION;
      case "+", "-" -> SUM;
      case "*", "/", "%" -> PRODUCT;
      default -> BITS;
    };
  }

  boolean isLooserThan(Precedence other) {
    return compareTo(other) < 0;
  }
}
