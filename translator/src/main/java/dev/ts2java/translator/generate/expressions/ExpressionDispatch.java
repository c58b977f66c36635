package dev.ts2java.translator.generate.expressions;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import org.jspecify.annotations.Nullable;

/** Gives each kind of expression to the part that generates it. */
public final class ExpressionDispatch extends ExpressionPart {
  public ExpressionDispatch(Frame frame) {
    super(frame);
  }

  public Value of(Expr node, @Nullable JavaType wanted) {
    if (node instanceof Expr.Constant it) {
      DataType ofEnum = it.ofEnum();
      return ofEnum == null
          ? asWritten(it)
          : coercions().to(Value.constant(it.value()), plan.of(ofEnum));
    } else if (node instanceof Expr.Nothing it) {
      return it.isNull() ? Value.NULL : Value.UNDEFINED;
    } else if (node instanceof Expr.Read
        || node instanceof Expr.Property
        || node instanceof Expr.Index
        || node instanceof Expr.Self) {
      return places().read(node);
    } else if (node instanceof Expr.SchemaName it) {
      return places().schema(it);
    } else if (node instanceof Expr.Narrowed it) {
      return narrowing().narrowed(it, expressions().of(it.operand()));
    } else if (node instanceof Expr.Call it) {
      return calls().call(it, wanted);
    } else if (node instanceof Expr.New it) {
      return new Invocations(frame).construct(it, wanted);
    } else if (node instanceof Expr.Binary it) {
      return binary(it, wanted);
    } else if (node instanceof Expr.Unary it) {
      return unary(it);
    } else if (node instanceof Expr.Assign || node instanceof Expr.Increment) {
      return assignments().asValue(node);
    } else if (node instanceof Expr.Conditional it) {
      return joins()
          .either(
              operators().condition(it.condition()),
              () -> expressions().of(it.whenTrue(), wanted),
              () -> expressions().of(it.whenFalse(), wanted),
              wanted);
    } else if (node instanceof Expr.Default it) {
      return choices().withDefault(it, wanted);
    } else if (node instanceof Expr.Chain it) {
      return choices().chain(it, wanted);
    } else if (node instanceof Expr.Probe it) {
      return choices().probe(it);
    } else if (node instanceof Expr.Template it) {
      return operators().joined(it.parts());
    } else if (node instanceof Expr.ArrayOf it) {
      return arrays().array(it, wanted);
    } else if (node instanceof Expr.ObjectOf it) {
      return new ObjectLiterals(frame).object(it, wanted);
    }
    return other(node, wanted);
  }

  private Value other(Expr node, @Nullable JavaType wanted) {
    if (node instanceof Expr.Asserted it) {
      return asserted(it);
    } else if (node instanceof Expr.Is it) {
      return comparisons().isInstance(expressions().of(it.operand()), plan.of(it.type()));
    } else if (node instanceof Expr.Cast it) {
      return cast(it);
    } else if (node instanceof Expr.Without it) {
      return new ObjectLiterals(frame).without(it);
    } else if (node instanceof Expr.Let it) {
      return frame.prelude.around(
          () -> {
            frame.bind(
                it.variable(),
                frame.prelude.store(it.variable().name(), expressions().of(it.value())));
            return expressions().of(it.body(), wanted);
          });
    } else if (node instanceof Expr.Lambda
        || node instanceof Expr.Named
        || (node instanceof Expr.BuiltIn && wanted != null)) {
      return lambdas().as(node, wanted);
    } else if (node instanceof Expr.BuiltIn it) {
      throw Refusal.ofBuiltIn(it.name());
    }
    throw node instanceof Expr.Spread
        ? Refusal.SPREAD_INTO_PARAMETERS.of()
        : Refusal.CLASS_AS_VALUE.of();
  }

  private Value unary(Expr.Unary node) {
    return switch (node.operator()) {
      case "void" -> effects().sequence(node.operand(), () -> Value.UNDEFINED);
      case "delete" -> effects().sequence(node, () -> Value.constant(true));
      case Expr.Unary.FALSY -> choices().falsy(expressions().of(node.operand()));
      default -> operators().unary(node);
    };
  }

  private Value binary(Expr.Binary node, @Nullable JavaType wanted) {
    return switch (node.operator()) {
      case "&&", "||", "??" -> choices().logical(node, wanted);
      case "===", "!==", "==", "!=" -> comparisons().equality(node);
      case "in", Comparisons.OWN -> comparisons().has(node);
      case "," -> effects().sequence(node.left(), () -> expressions().of(node.right(), wanted));
      default -> operators().binary(node);
    };
  }

  /** In {@code (x as T | undefined)!}, the value needs no wrapper between the two steps. */
  private Value asserted(Expr.Asserted node) {
    return node.operand() instanceof Expr.Cast it
            && it.type().type() instanceof DataType.Variable
            && it.type().nullable()
            && it.type().optional()
        ? cast(
            new Expr.Cast(
                it.span(), new Expr.Asserted(node.span(), it.operand()), it.type().present()))
        : states().asserted(expressions().of(node.operand()));
  }

  /**
   * A cast that TypeScript does not check is checked here, unless it only says more of the same
   * properties.
   */
  private Value cast(Expr.Cast node) {
    JavaType target = plan.stored(node.type());
    Value made =
        node.operand() instanceof Expr.ObjectOf it ? new Reification(frame).made(it, target) : null;
    boolean holdsUndefined =
        target.base() instanceof JavaType.Variable
            && states().isDynamic(Value.NULL.typed(target))
            && node.operand().valueType().optional()
            && !(plan.formOf(plan.of(node.operand().valueType().type())) instanceof Form.Union);
    Value value =
        made != null ? made : expressions().of(node.operand(), holdsUndefined ? null : target);
    if (holdsUndefined) {
      // Generic code holds an undefined as it is, and whoever takes it for more fails.
      return dynamicValues().unchecked(coercions().to(value, Value.ANY), target);
    } else if (target.content().base() instanceof JavaType.Variable
        && target.state() == JavaType.NullState.PLAIN
        && !value.state().wraps()
        && value.content().base().equals(target.base())) {
      return coercions().to(states().unwrapped(value), target);
    } else if (target.equals(Value.ANY) && plan.formOf(value.content()) instanceof Form.Union) {
      return coercions().to(value, target);
    }
    return target.content().base() == Library.OBJECT
            || (target.equals(Value.DOUBLE) && value.type().isPrimitive() && value.isNumber())
            || (value.is(Library.ERROR) && target.base() == Library.ERROR)
        ? value
        : coercions().to(value, target);
  }

  /** A small number keeps its hexadecimal form, as for a mask. */
  private static Value asWritten(Expr.Constant node) {
    Value value = Value.constant(node.value());
    return value.code() instanceof JavaExpr.Literal it
            && it.value() instanceof Integer number
            && number >= 0
            && node.span().text().regionMatches(true, 0, "0x", 0, 2)
        ? value.written(new JavaExpr.Literal(number, true))
        : value;
  }
}
