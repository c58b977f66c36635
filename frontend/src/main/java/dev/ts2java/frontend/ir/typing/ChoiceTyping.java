package dev.ts2java.frontend.ir.typing;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.TypeUse;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Types what evaluates only one of its parts: {@code ?:}, {@code &&}, {@code ||}, {@code ??},
 * {@code ?.} and defaults.
 */
final class ChoiceTyping {
  private final Context context;
  private final ExprTyping expressions;

  /** Whether the chain at hand may be cut short. */
  private boolean cutShort;

  ChoiceTyping(Context context, ExprTyping expressions) {
    this.context = context;
    this.expressions = expressions;
  }

  static boolean chooses(String operator) {
    return operator.equals("&&") || operator.equals("||") || operator.equals("??");
  }

  /** The type that is wanted, to which each value then goes, or else one that holds both. */
  private TypeUse either(Span span, TypeUse first, Expr second, @Nullable TypeUse wanted) {
    context.flow(span, first, wanted);
    context.flow(second, wanted);
    return holding(first, second.valueType(), wanted);
  }

  private TypeUse holding(TypeUse first, TypeUse second, @Nullable TypeUse wanted) {
    if (wanted == null || DataTypes.isAny(wanted.type())) {
      return context.joined(List.of(first, second));
    }
    boolean fits =
        Stream.of(first, second)
            .allMatch(
                it ->
                    it.type() != DataType.Scalar.NOTHING
                        || (it.nullable()
                            ? wanted.nullable()
                            : !it.optional() || wanted.admitsNothing()));
    return fits ? wanted : wanted.present().orNothingOf(first).orNothingOf(second);
  }

  Expr conditional(Expr.Conditional node, @Nullable TypeUse wanted) {
    Expr condition = expressions.of(node.condition());
    Expr first = expressions.of(node.whenTrue(), wanted);
    Expr second = expressions.of(node.whenFalse(), wanted);
    context.flow(first, wanted);
    context.flow(second, wanted);
    return new Expr.Conditional(
        node.span(),
        condition,
        first,
        second,
        holding(first.valueType(), second.valueType(), wanted));
  }

  Expr logical(Expr.Binary node, @Nullable TypeUse wanted) {
    Expr left = expressions.of(node.left());
    TypeUse own = left.valueType();
    String operator = node.operator();
    if (operator.equals("??")) {
      Expr right = fallback(node.right(), own, wanted);
      return new Expr.Binary(
          node.span(), left, operator, right, orElse(left, own.present(), right, wanted));
    }
    Expr right = expressions.of(node.right(), wanted);
    boolean truths =
        context.subtyping.areAlike(own, DataTypes.BOOLEAN)
            && context.subtyping.areAlike(right.valueType(), DataTypes.BOOLEAN);
    return new Expr.Binary(
        node.span(),
        left,
        operator,
        right,
        truths
            ? DataTypes.BOOLEAN
            : either(
                left.span(),
                operator.equals("&&")
                    ? falsy(own)
                    : DataTypes.isAny(own.type()) ? own : own.present(),
                right,
                wanted));
  }

  /** What is left of a value that is falsy: an object is nothing then. */
  TypeUse falsy(TypeUse type) {
    boolean truthy =
        context.types.casesOf(type.type()).stream()
            .allMatch(
                it ->
                    context.types.isEnum(it)
                        ? context.types.valuesOf(it).stream()
                            .noneMatch(Set.of("", 0.0, false)::contains)
                        : isObject(context.types.underlying(it)));
    return truthy ? type.holding(DataType.Scalar.NOTHING) : type;
  }

  private static boolean isObject(DataType type) {
    return !DataTypes.isDynamic(type)
        && type != DataType.Scalar.STRING
        && type != DataType.Scalar.NUMBER
        && type != DataType.Scalar.BOOLEAN
        && type != DataType.Scalar.BIGINT;
  }

  /** A literal that no place wants is made as the value that it stands in for. */
  private Expr fallback(Expr node, TypeUse replaced, @Nullable TypeUse wanted) {
    boolean follows =
        node instanceof Expr.ArrayOf list
            ? wanted == null || list.elements().isEmpty()
            : wanted == null && node instanceof Expr.ObjectOf;
    return expressions.of(
        node, follows && !DataTypes.isAny(replaced.type()) ? replaced.present() : wanted);
  }

  /** A default that is at hand, and of the value's own type, leaves that type. */
  private TypeUse orElse(Expr value, TypeUse there, Expr fallback, @Nullable TypeUse wanted) {
    TypeUse other = fallback.valueType();
    boolean atHand =
        fallback instanceof Expr.Constant
            || fallback instanceof Expr.Read
            || (fallback instanceof Expr.Property it && it.owner() instanceof Expr.Read)
            || (fallback instanceof Expr.ArrayOf list && list.elements().isEmpty());
    boolean alike =
        !other.admitsNothing()
            && context.subtyping.areAlike(context.joined(List.of(there, other)), there);
    return atHand && alike && !(value instanceof Expr.Chain) && !DataTypes.isDynamic(there.type())
        ? there
        : either(
            value.span(), DataTypes.isAny(there.type()) ? TypeUse.ANY : there, fallback, wanted);
  }

  /** A default replaces undefined, but not null. */
  Expr withDefault(Expr.Default node, @Nullable TypeUse wanted) {
    Expr value = expressions.of(node.value());
    TypeUse own = value.valueType();
    Expr fallback = expressions.of(node.fallback(), wanted != null ? wanted : own.present());
    boolean needed = own.optional() || DataTypes.isDynamic(own.type());
    return new Expr.Default(
        node.span(),
        value,
        fallback,
        needed
            ? orElse(value, new TypeUse(own.type(), own.nullable(), false), fallback, wanted)
            : own);
  }

  Expr chain(Expr.Chain node, @Nullable TypeUse wanted) {
    boolean outer = cutShort;
    cutShort = false;
    Expr operand = expressions.of(node.operand());
    TypeUse type =
        cutShort
            ? either(
                operand.span(), operand.valueType(), new Expr.Nothing(node.span(), false), wanted)
            : operand.valueType();
    cutShort = outer;
    return new Expr.Chain(node.span(), operand, type);
  }

  Expr probe(Expr.Probe node) {
    Expr operand = expressions.of(node.operand());
    TypeUse own = operand.valueType();
    cutShort |= own.admitsNothing() || DataTypes.isDynamic(own.type());
    return new Expr.Probe(node.span(), operand, own.present());
  }
}
