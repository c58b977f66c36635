package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.types.Primitives;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** JavaScript's operators on values that are known. Each gives null where it cannot tell. */
final class ConstantOperators {
  private ConstantOperators() {}

  static boolean isTruthy(Value value) {
    if (value instanceof Value.Constant it) {
      Object held = it.value();
      return !(held.equals("")
          || held.equals(false)
          || held.equals(BigInteger.ZERO)
          || (held instanceof Double number && (number == 0 || number.isNaN())));
    }
    return !(value instanceof Value.Nothing);
  }

  static boolean isPrimitive(Value value) {
    return value instanceof Value.Constant || value instanceof Value.Nothing;
  }

  /** A primitive as a template shows it. */
  static String text(Value primitive) {
    return primitive instanceof Value.Constant it
        ? Primitives.text(it.value())
        : primitive.toString().toLowerCase(Locale.ROOT);
  }

  static @Nullable Value prefix(String operator, Value operand) {
    Object held = operand instanceof Value.Constant it ? it.value() : null;
    return switch (operator) {
      case "!" -> new Value.Constant(!isTruthy(operand));
      case "void" -> Value.Nothing.UNDEFINED;
      case "typeof" -> new Value.Constant(typeOf(operand));
      case "+" -> held instanceof Double ? operand : null;
      case "-" ->
          held instanceof Double number
              ? new Value.Constant(-number)
              : held instanceof BigInteger number ? new Value.Constant(number.negate()) : null;
      default -> null;
    };
  }

  private static String typeOf(Value value) {
    if (value instanceof Value.Constant it) {
      Object held = it.value();
      return held instanceof String
          ? "string"
          : held instanceof Double ? "number" : held instanceof Boolean ? "boolean" : "bigint";
    }
    return value == Value.Nothing.UNDEFINED
        ? "undefined"
        : value instanceof Value.Closure ? "function" : "object";
  }

  static @Nullable Value binary(Value left, String operator, Value right) {
    if (operator.matches("[!=]==?")) {
      Boolean same = areEqual(left, right, operator.length() == 3);
      return same == null ? null : new Value.Constant(same == operator.startsWith("="));
    } else if (operator.equals("in") && isPrimitive(left) && right instanceof Value.Entries it) {
      return new Value.Constant(it.entries().containsKey(text(left)));
    }
    Object first = left instanceof Value.Constant it ? it.value() : null;
    Object second = right instanceof Value.Constant it ? it.value() : null;
    if (first instanceof Double a && second instanceof Double b) {
      Object result = arithmetic(a, operator, b);
      return result == null ? null : new Value.Constant(result);
    }
    return operator.equals("+")
            && isPrimitive(left)
            && isPrimitive(right)
            && (first instanceof String || second instanceof String)
        ? new Value.Constant(text(left) + text(right))
        : null;
  }

  static @Nullable Boolean areEqual(Value left, Value right, boolean strictly) {
    if (left instanceof Value.Nothing || right instanceof Value.Nothing) {
      return left == right
          || (!strictly && left instanceof Value.Nothing && right instanceof Value.Nothing);
    } else if (left instanceof Value.Constant a && right instanceof Value.Constant b) {
      if (a.value() instanceof Double x && b.value() instanceof Double y) {
        return x.doubleValue() == y.doubleValue();
      }
      return (strictly || a.value().getClass() == b.value().getClass())
          ? (Boolean) a.value().equals(b.value())
          : null;
    }
    return null;
  }

  private static @Nullable Object arithmetic(double a, String operator, double b) {
    return switch (operator) {
      case "+" -> (Object) (a + b);
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      case "%" -> a % b;
      case "**" -> StrictMath.pow(a, b);
      case "<<" -> Math.abs(a) <= Integer.MAX_VALUE ? (Object) (double) ((int) a << (int) b) : null;
      case "<" -> a < b;
      case "<=" -> a <= b;
      case ">" -> a > b;
      case ">=" -> a >= b;
      default -> null;
    };
  }
}
