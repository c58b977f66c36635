package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.TypeUse;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the range of an expression, from those of the variables that it reads. */
final class ExpressionRanges {
  private static final int SMALL = 1 << 20;
  private static final Set<String> BITS = Set.of("&", "|", "^", "<<", ">>", ">>>");
  private static final Set<BuiltIn> DATE_PARTS =
      EnumSet.range(BuiltIn.DATE_GET_FULL_YEAR, BuiltIn.DATE_GET_UTC_DAY);

  private final Declarations declarations;
  private final java.util.function.Function<Expr, @Nullable Range> candidates;
  private final Set<Span> inBounds;

  /** The candidates are the variables, fields and calls whose ranges are being found. */
  ExpressionRanges(
      Declarations declarations,
      java.util.function.Function<Expr, @Nullable Range> candidates,
      Set<Span> inBounds) {
    this.declarations = declarations;
    this.candidates = candidates;
    this.inBounds = inBounds;
  }

  static boolean isOnBits(String operator) {
    return BITS.contains(operator);
  }

  Range of(Expr node) {
    Range own = candidates.apply(node);
    Double constant = constantOf(node);
    if (own != null) {
      return own;
    } else if (constant != null) {
      return constant != constant.intValue() || constant.equals(-0.0)
          ? Range.DOUBLE
          : Math.abs(constant) < SMALL ? Range.SMALL : Range.INT32;

    } else if (node instanceof Expr.Binary it) {
      return it.operator().equals(",") ? of(it.right()) : of(it.left(), it.operator(), it.right());
    } else if (node instanceof Expr.Unary it) {
      return it.operator().equals("~") && !isBigInt(it.operand()) ? Range.INT32 : Range.DOUBLE;
    } else if (node instanceof Expr.Assign it) {
      return Objects.requireNonNullElse(candidates.apply(it.target()), Range.DOUBLE);
    } else if (node instanceof Expr.Increment it) {
      return Objects.requireNonNullElse(candidates.apply(it.operand()), Range.DOUBLE);
    } else if (node instanceof Expr.Asserted it) {
      return of(it.operand());
    } else if (node instanceof Expr.Property it) {
      return property(it);
    } else if (node instanceof Expr.Index it
        && (!it.tested() || (inBounds.contains(it.span()) && of(it.key()) == Range.SMALL))
        && typeOf(it.owner()) instanceof DataType.Scalar array) {
      return switch (array) {
        case BYTES,
            INT16_ARRAY,
            UINT16_ARRAY,
            INT8_ARRAY,
            UINT8_CLAMPED_ARRAY,
            SHARED_UINT8_ARRAY,
            SHARED_INT16_ARRAY,
            SHARED_UINT16_ARRAY ->
            Range.SMALL;
        case INT32_ARRAY, SHARED_INT32_ARRAY -> Range.INT32;
        default -> Range.DOUBLE;
      };
    }
    return node instanceof Expr.Call it ? call(it) : Range.DOUBLE;
  }

  Range of(Expr left, String operator, Expr right) {
    if (!BITS.contains(operator)) {
      return (operator.equals("+") || operator.equals("-"))
              && of(left) == Range.SMALL
              && of(right) == Range.SMALL
          ? Range.SMALL
          : Range.DOUBLE;
    }
    Double by = constantOf(right);
    if (isBigInt(left)
        || isBigInt(right)
        || (operator.equals(">>>") && (by == null || !(by >= 1 && by < Integer.SIZE)))) {
      return Range.DOUBLE;
    }
    boolean small =
        operator.equals("&")
            ? isMask(left) || isMask(right)
            : Objects.equals(by, 0.0) && of(left) == Range.SMALL;
    return small ? Range.SMALL : Range.INT32;
  }

  private boolean isMask(Expr node) {
    Double mask = constantOf(node);
    return mask != null && mask >= 0 && of(node) == Range.SMALL;
  }

  /** The value of a number, or of a sum or a product of small whole ones, if that is small too. */
  static @Nullable Double constantOf(Expr node) {
    if (node instanceof Expr.Binary it
        && (it.operator().equals("*") || it.operator().equals("+") || it.operator().equals("-"))) {
      Double right = constantOf(it.right());
      Double left = right == null ? null : constantOf(it.left());
      if (left == null || right == null || !isSmall(left) || !isSmall(right)) {
        return null;
      }
      double folded =
          it.operator().equals("*")
              ? left * right
              : it.operator().equals("+") ? left + right : left - right;
      return isSmall(folded) ? folded : null;
    }
    return node instanceof Expr.Constant it && it.value() instanceof Double number ? number : null;
  }

  private static boolean isSmall(double number) {
    return number == Math.rint(number) && Math.abs(number) < SMALL;
  }

  private static DataType typeOf(Expr node) {
    return node.valueType().type();
  }

  private boolean isBigInt(Expr node) {
    return declarations.primitiveOf(typeOf(node)) == DataType.Scalar.BIGINT;
  }

  private boolean isText(DataType type) {
    return declarations.primitiveOf(type) == DataType.Scalar.STRING
        && declarations.bodyOf(type) == null;
  }

  private Range property(Expr.Property node) {
    DataType owner = typeOf(node.owner());
    boolean small =
        switch (node.name()) {
          case "length" ->
              owner instanceof DataType.ListOf
                  || owner == DataType.Scalar.REG_EXP_MATCH
                  || isText(owner)
                  || DataTypes.isTypedArray(owner);
          case "size" -> owner instanceof DataType.SetOf || owner instanceof DataType.MapOf;
          case "index" -> owner == DataType.Scalar.REG_EXP_MATCH;
          default -> false;
        };
    return small
        ? Range.SMALL
        : node.valueType().equals(TypeUse.of(DataType.Scalar.INT32)) ? Range.INT32 : Range.DOUBLE;
  }

  private Range call(Expr.Call node) {
    List<Expr> given = node.arguments();
    BuiltIn which =
        node.callee() instanceof Expr.BuiltIn it
            ? it.which()
            : node.callee() instanceof Expr.Property it
                    && (isText(typeOf(it.owner())) || typeOf(it.owner()) == DataType.Scalar.DATE)
                ? BuiltIn.method(
                    isText(typeOf(it.owner())) ? BuiltIn.Owner.STRING : BuiltIn.Owner.DATE,
                    it.name())
                : BuiltIn.UNKNOWN;
    boolean small =
        switch (which) {
          case MATH_CLZ32, STRING_SEARCH -> true;
          case STRING_CHAR_CODE_AT ->
              inBounds.contains(node.span()) && of(given.get(0)) == Range.SMALL;
          case MATH_MIN, MATH_MAX ->
              given.size() == 2 && given.stream().allMatch(it -> of(it) == Range.SMALL);
          case STRING_INDEX_OF, STRING_LAST_INDEX_OF -> given.size() == 1;
          default -> DATE_PARTS.contains(which);
        };
    return small ? Range.SMALL : which == BuiltIn.MATH_IMUL ? Range.INT32 : Range.DOUBLE;
  }
}
