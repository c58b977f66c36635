package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives each kind of expression to the part that writes it. */
final class Expressions {
  private final Frame frame;

  Expressions(Frame frame) {
    this.frame = frame;
  }

  Value of(Expr node) {
    return of(node, null);
  }

  /** The expression as a value of a type. */
  Value to(Expr node, JavaType target) {
    return at(node, () -> frame.coercions.to(of(node, target), target));
  }

  /** The expression as a value that is there. */
  Value present(Expr node) {
    return at(
        node,
        () -> {
          Value value = of(node);
          return value.is(Library.OBJECT) && !value.state().wraps()
              ? value
              : frame.states.unwrapped(value);
        });
  }

  /** The expression as the runtime takes a value of any type. */
  Value stored(Expr node) {
    return at(node, () -> frame.states.stored(of(node)));
  }

  /**
   * The expression in the type that suits it; a literal or a choice takes the one that is wanted.
   */
  Value of(Expr node, @Nullable JavaType wanted) {
    return at(node, () -> usable(dispatch(node, wanted)));
  }

  /** An expression without effects, written only to learn its type. */
  Value trial(Expr node) {
    Set<String> known = frame.known.snapshot();
    Value value =
        frame.scoped(() -> frame.order.apart(() -> frame.order.perhaps(() -> of(node)))).getKey();
    frame.known.restore(known);
    return value;
  }

  /** What a call or a read gives, in a form that the other parts know. */
  Value usable(Value value) {
    return value.type().base() == Library.THROWN
        ? frame.states.never("raise", value)
        : frame.states.flattened(value);
  }

  <T> T at(Expr node, Supplier<T> work) {
    Span outer = frame.place;
    frame.place = node.span();
    frame.program.decisions.addExpression(node.span());
    try {
      return Untranslatable.at(node.span(), work);
    } finally {
      frame.place = outer;
    }
  }

  private Value dispatch(Expr node, @Nullable JavaType wanted) {
    if (node instanceof Expr.Constant it) {
      DataType ofEnum = it.ofEnum();
      return ofEnum == null
          ? Value.constant(it.value())
          : frame.coercions.to(Value.constant(it.value()), frame.plan.of(ofEnum));
    } else if (node instanceof Expr.Nothing it) {
      return it.isNull() ? Value.NULL : Value.UNDEFINED;
    } else if (node instanceof Expr.Read
        || node instanceof Expr.Property
        || node instanceof Expr.Index
        || node instanceof Expr.Self) {
      return frame.places.read(node);
    } else if (node instanceof Expr.SchemaName it) {
      return SchemaCalls.constant(frame, it);
    } else if (node instanceof Expr.Narrowed it) {
      return frame.narrowing.narrowed(it, of(it.operand()));
    } else if (node instanceof Expr.Call it) {
      return frame.calls.call(it, wanted);
    } else if (node instanceof Expr.New it) {
      return new Invocations(frame).construct(it, wanted);
    } else if (node instanceof Expr.Binary it) {
      return binary(it, wanted);
    } else if (node instanceof Expr.Unary it) {
      return unary(it);
    } else if (node instanceof Expr.Assign || node instanceof Expr.Increment) {
      return frame.assignments.asValue(node);
    } else if (node instanceof Expr.Conditional it) {
      return frame.choices.either(
          frame.operators.condition(it.condition()),
          () -> of(it.whenTrue(), wanted),
          () -> of(it.whenFalse(), wanted),
          wanted);
    } else if (node instanceof Expr.Default it) {
      return frame.choices.withDefault(it, wanted);
    } else if (node instanceof Expr.Chain it) {
      return frame.choices.chain(it, wanted);
    } else if (node instanceof Expr.Probe it) {
      return frame.choices.probe(it);
    } else if (node instanceof Expr.Template it) {
      return frame.operators.joined(it.parts());
    } else if (node instanceof Expr.ArrayOf it) {
      return frame.arrays.array(it, wanted);
    } else if (node instanceof Expr.ObjectOf it) {
      return new ObjectLiterals(frame).object(it, wanted);
    }
    return other(node, wanted);
  }

  private Value other(Expr node, @Nullable JavaType wanted) {
    if (node instanceof Expr.Asserted it) {
      return frame.states.asserted(of(it.operand()));
    } else if (node instanceof Expr.Is it) {
      return frame.comparisons.isInstance(of(it.operand()), frame.plan.of(it.type()));
    } else if (node instanceof Expr.Cast it) {
      return cast(it);
    } else if (node instanceof Expr.Without it) {
      return new ObjectLiterals(frame).without(it);
    } else if (node instanceof Expr.Let it) {
      frame.bind(
          it.variable(),
          frame.order.afterStatements(
              () -> frame.order.first(it.variable().name(), () -> of(it.value()))),
          false);
      return of(it.body(), wanted);
    } else if (node instanceof Expr.Lambda
        || node instanceof Expr.Named
        || (node instanceof Expr.BuiltIn && wanted != null)) {
      return frame.lambdas.as(node, wanted);
    } else if (node instanceof Expr.BuiltIn it) {
      throw BuiltInCall.unknown(it.name());
    }
    throw node instanceof Expr.Spread
        ? Refusal.SPREAD_INTO_PARAMETERS.of()
        : Refusal.CLASS_AS_VALUE.of();
  }

  private Value unary(Expr.Unary node) {
    return switch (node.operator()) {
      case "void" -> frame.effects.sequence(node.operand(), () -> Value.UNDEFINED);
      case "delete" -> frame.effects.sequence(node, () -> Value.constant(true));
      case Expr.Unary.FALSY -> frame.choices.falsy(of(node.operand()));
      default -> frame.operators.unary(node);
    };
  }

  private Value binary(Expr.Binary node, @Nullable JavaType wanted) {
    return switch (node.operator()) {
      case "&&", "||", "??" -> frame.choices.logical(node, wanted);
      case "===", "!==", "==", "!=" -> frame.comparisons.equality(node);
      case "in", Comparisons.OWN -> frame.comparisons.has(node);
      case "," -> frame.effects.sequence(node.left(), () -> of(node.right(), wanted));
      default -> frame.operators.binary(node);
    };
  }

  /**
   * A cast that TypeScript does not check is checked here, unless it only says more of the same
   * properties.
   */
  private Value cast(Expr.Cast node) {
    JavaType target = frame.plan.stored(node.type());
    Value made =
        node.operand() instanceof Expr.ObjectOf it ? new Reification(frame).made(it, target) : null;
    Value value = made != null ? made : of(node.operand(), target);

    if (target.equals(Value.ANY) && frame.plan.formOf(value.content()) instanceof Form.Union) {
      return frame.coercions.to(value, target);
    }
    return target.content().base() == Library.OBJECT
            || (value.is(Library.ERROR) && target.base() == Library.ERROR)
        ? value
        : frame.coercions.to(value, target);
  }
}
