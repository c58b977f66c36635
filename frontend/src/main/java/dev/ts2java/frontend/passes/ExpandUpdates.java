package dev.ts2java.frontend.passes;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Operands;
import dev.ts2java.frontend.ir.Rewriter;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The value of {@code a.x += 1} is what it stores, and the Java gets that by reading the place
 * again. That is wrong for an accessor and for an element of a typed array, so this pass spells
 * such an update out where its value is used: {@code a.x = a.x + 1}.
 */
final class ExpandUpdates extends Rewriter {
  private final FreshVariables fresh;

  private ExpandUpdates(Model model) {
    this.fresh = new FreshVariables(model);
  }

  static Model run(Model model) {
    return new ExpandUpdates(model).model(model);
  }

  @Override
  public Stmt statement(Stmt node) {
    return node instanceof Stmt.Evaluate it
        ? new Stmt.Evaluate(it.span(), children(it.expression()))
        : children(node);
  }

  @Override
  public Expr expression(Expr given) {
    Expr node = children(given);
    Expr place = EffectSummary.placeOf(node);
    boolean updates =
        node instanceof Expr.Assign it
            ? !it.operator().isEmpty()
            : node instanceof Expr.Increment && node.valueType().type() != DataType.Scalar.BIGINT;
    return updates
            && place != null
            && (EffectSummary.isGetter(place)
                || (place instanceof Expr.Index it
                    && DataTypes.isTypedArray(it.owner().valueType().type())))
        ? expanded(node, place)
        : node;
  }

  private Expr expanded(Expr node, Expr place) {
    Span span = node.span();
    TypeUse type = node.valueType();
    for (Expr operand : Operands.of(place)) {
      if (!Temporaries.isFixed(operand)) {
        return fresh.let(operand, place, steady -> expanded(node, steady));
      }
    }
    // An element that is missing is NaN in arithmetic.
    Expr read =
        place instanceof Expr.Index it
            ? new Expr.Index(it.span(), it.owner(), it.key(), true, it.valueType().optionalIf(true))
            : place;
    UnaryOperator<Expr> store = value -> new Expr.Assign(span, place, "", value, value.valueType());
    if (node instanceof Expr.Assign it) {
      return Set.of("&&", "||", "??").contains(it.operator())
          ? new Expr.Binary(span, read, it.operator(), store.apply(it.value()), type)
          : store.apply(new Expr.Binary(span, read, it.operator(), it.value(), type));
    }
    Expr.Increment increment = (Expr.Increment) node;
    UnaryOperator<Expr> step =
        old ->
            store.apply(
                new Expr.Binary(
                    span,
                    old,
                    increment.operator().substring(1),
                    new Expr.Constant(span, 1.0, null),
                    type));
    if (increment.prefix()) {
      return step.apply(read);
    }
    Expr number = place instanceof Expr.Index ? new Expr.Unary(span, "+", read, type) : read;
    Variable old = fresh.holding(number);
    return new Expr.Let(
        span,
        old,
        number,
        new Expr.Binary(
            span, step.apply(new Expr.Read(span, old)), ",", new Expr.Read(span, old), type));
  }
}
