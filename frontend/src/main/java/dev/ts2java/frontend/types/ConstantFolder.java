package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Computes the expressions that TypeScript allows as an enum member's constant value. */
final class ConstantFolder {
  /** Gives the value of a name, or null where it is no constant. */
  interface Lookup {
    @Nullable Object valueOf(List<Name> name);
  }

  private ConstantFolder() {}

  /** The value, or null where it is only known at run time. */
  static @Nullable Object fold(Expression expression, Lookup lookup) {
    if (expression instanceof Expression.Literal it) {
      return it.value();
    } else if (expression instanceof Expression.Parenthesized it) {
      return fold(it.inner(), lookup);
    } else if (expression instanceof Expression.Prefix it) {
      return fold(it.operand(), lookup) instanceof Double operand
          ? prefix(it.operator(), operand)
          : null;
    } else if (expression instanceof Expression.Binary it) {
      Object left = fold(it.left(), lookup);
      Object right = fold(it.right(), lookup);
      if (left instanceof Double a && right instanceof Double b) {
        return binary(a, it.operator(), b);
      }
      return left != null && right != null && it.operator().equals("+")
          ? LimitReached.checkedText(Primitives.text(left) + Primitives.text(right))
          : null;
    } else if (expression instanceof Expression.Template it) {
      StringBuilder text = new StringBuilder(it.texts().get(0));
      for (int i = 0; i < it.holes().size(); i++) {
        Object value = fold(it.holes().get(i), lookup);
        if (value == null) {
          return null;
        }
        text.append(Primitives.text(value)).append(it.texts().get(i + 1));
      }
      return LimitReached.checkedText(text.toString());
    } else if (expression instanceof Expression.Element it
        && it.index() instanceof Expression.Literal key) {
      return fold(
          new Expression.Access(
              it.span(), it.object(), false, new Name(key.span(), Primitives.text(key.value()))),
          lookup);
    }
    List<Name> name = Names.qualifiedName(expression);
    return name == null ? null : lookup.valueOf(name);
  }

  private static @Nullable Double prefix(String operator, double operand) {
    return switch (operator) {
      case "+" -> operand;
      case "-" -> -operand;
      case "~" -> (double) ~int32(operand);
      default -> null;
    };
  }

  private static @Nullable Double binary(double left, String operator, double right) {
    return switch (operator) {
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "/" -> left / right;
      case "%" -> left % right;
      case "**" -> Math.pow(left, right);
      case "&" -> (double) (int32(left) & int32(right));
      case "|" -> (double) (int32(left) | int32(right));
      case "^" -> (double) (int32(left) ^ int32(right));
      case "<<" -> (double) (int32(left) << int32(right));
      case ">>" -> (double) (int32(left) >> int32(right));
      case ">>>" -> (double) Integer.toUnsignedLong(int32(left) >>> int32(right));
      default -> null;
    };
  }

  private static int int32(double value) {
    return (int) (long) (value % 0x1p32);
  }
}
