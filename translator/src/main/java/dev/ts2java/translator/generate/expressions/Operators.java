package dev.ts2java.translator.generate.expressions;

import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.generate.context.ClassMembers;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.Shapes;
import dev.ts2java.translator.generate.conversions.MappedValues;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Writes arithmetic, text and truthiness, with Java's own operators where they mean the same. */
public final class Operators extends ExpressionPart {

  public Operators(Frame frame) {
    super(frame);
  }

  /** An expression of which only the truth is wanted. */
  public Value condition(Expr node) {
    if (node instanceof Expr.Binary it && it.operator().equals("&&")) {
      return Java.and(condition(it.left()), () -> condition(it.right()));
    } else if (node instanceof Expr.Binary it && it.operator().equals("||")) {
      return Java.or(condition(it.left()), () -> condition(it.right()));
    }
    if (node instanceof Expr.Chain it) {
      return choices().whereReached(() -> condition(it.operand()));
    }
    return expressions().at(node, () -> truthy(expressions().of(node)));
  }

  public Value truthy(Value value) {
    boolean plain = value.state() == NullState.PLAIN;
    if (value.constant() != null) {
      return Value.constant(Js.truthy(value.constant()));
    } else if (value.isNothing() || isAlwaysTruthy(value.content())) {
      return states().isThere(value);
    } else if (!value.is(Library.BOOLEAN) && !value.is(Library.STRING) && !value.isNumber()) {
      return Java.callStatic(
          Value.BOOLEAN,
          Js.class,
          "truthy",
          value.state() == NullState.NULLABLE_OPTIONAL ? value : states().stored(value));

    } else if (plain && value.is(Library.INT)) {
      return Java.binary(Value.BOOLEAN, value, "!=", Value.constant(0.0));
    } else if (plain && value.is(Library.BOOLEAN)) {
      return value.typed(Value.BOOLEAN);
    } else if (plain) {
      return value.is(Library.STRING)
          ? Java.not(value.call(Effect.PURE, Value.BOOLEAN, "isEmpty"))
          : Java.callStatic(Value.BOOLEAN, Js.class, "truthy", value);
    } else if (!value.repeatable()) {
      return Java.callStatic(Value.BOOLEAN, Js.class, "truthy", states().stored(value));
    }
    return frame.prelude.holding(
        value,
        "value",
        held -> Java.and(states().isThere(held), () -> truthy(states().unwrapped(held))));
  }

  /** Whether every value of a type is an object. */
  public boolean isAlwaysTruthy(JavaType type) {
    Form form = plan.formOf(type);
    if (form instanceof Form.Union) {
      return shapes.membersOf(type).stream().allMatch(it -> isAlwaysTruthy(it.content()));
    } else if (form instanceof Form.Enumeration it) {
      return !it.open() && it.members().stream().allMatch(member -> Js.truthy(member.value()));
    }
    if (type.base() instanceof JavaType.Foreign it) {
      return it.written() == DataType.Scalar.ANYTHING;
    }
    return !(form instanceof Form.Wrapper
        || type.base() instanceof JavaType.Variable
        || type.unboxed().isPrimitive()
        || type.base() == Library.STRING
        || type.base() == Library.OBJECT
        || type.base() == Library.BIG_INTEGER);
  }

  public Value unary(Expr.Unary node) {
    Expr operand = node.operand();
    if (List.of("-", "~").contains(node.operator())) {
      return signed(node.operator(), expressions().of(operand));
    }
    return switch (node.operator()) {
      case "!" -> Java.not(condition(operand));
      case "+" ->
          operand instanceof Expr.Index
              ? number(expressions().of(operand))
              : expressions()
                  .at(operand, () -> converted(expressions().usable(expressions().of(operand))));
      case "typeof" ->
          Java.callStatic(Value.STRING, Js.class, "typeOf", expressions().stored(operand));
      default -> throw new IllegalArgumentException(node.operator());
    };
  }

  /** {@code Number(value)}. */
  private Value converted(Value value) {
    if (value.state() == NullState.PLAIN && value.is(Library.BIG_INTEGER)) {
      return value.call(Effect.OPAQUE, Value.DOUBLE, "doubleValue");
    }
    return value.state() == NullState.PLAIN && (value.isNumber() || Shapes.isDate(value.type()))
        ? number(value)
        : Java.callStatic(Value.DOUBLE, Js.class, "number", states().stored(value));
  }

  private Value signed(String operator, Value operand) {
    if (operand.is(Library.BIG_INTEGER)) {
      return new BigIntegers(frame).unary(operator, operand);
    }
    return operator.equals("-")
        ? integers()
            .negated(
                operand, Java.unary(Value.DOUBLE, "-", coercions().asDouble(number(operand), true)))
        : Java.unary(Value.INT32, "~", integers().int32(operand));
  }

  public Value binary(Expr.Binary node) {
    Value left = expressions().of(node.left());
    return apply(left, node.operator(), () -> expressions().of(node.right()));
  }

  /** An operator takes what an object's {@code valueOf} gives. */
  public Value operand(Value value) {
    ClassMembers.Method own = members.method(value.type(), "valueOf", null, false);
    return own == null ? value : new Invocations(frame).withoutArguments(value, own);
  }

  public Value apply(Value given, String operator, Supplier<Value> second) {
    Value first = operand(given);
    Value other = operand(second.get());
    if ((first.is(Library.BIG_INTEGER) || other.is(Library.BIG_INTEGER))
        && !isText(first)
        && !isText(other)) {
      return new BigIntegers(frame).apply(first, operator, other);
    }
    if (List.of("&", "|", "^", "<<", ">>", ">>>").contains(operator)) {
      return integers().bits(first, operator, other);
    }
    if (operator.equals("+") && (isText(first) || isText(other))) {
      return joined(text(first), text(other));
    } else if (isText(first) && isText(other)) {
      Value order =
          primitives()
              .primitive(states().unwrapped(first))
              .call(
                  Effect.PURE,
                  Value.INT,
                  "compareTo",
                  primitives().primitive(states().unwrapped(other)));
      return Java.binary(Value.BOOLEAN, order, operator, Value.constant(0.0));
    } else if (List.of("+", "<", "<=", ">", ">=").contains(operator)
        && Stream.of(first, other).allMatch(it -> !it.isNumber() || operator.equals("+"))
        && Stream.of(first, other).anyMatch(this::mayBeText)) {
      frame.warnOfAny();
      Value dynamic =
          Java.callStatic(
              operator.equals("+") ? JavaType.of(Library.OBJECT) : Value.DOUBLE,
              Dynamic.class,
              operator.equals("+") ? "add" : "compare",
              states().stored(first),
              states().stored(other));
      return operator.equals("+")
          ? dynamic
          : Java.binary(Value.BOOLEAN, dynamic, operator, Value.constant(0.0));
    }
    return integers()
        .computed(first, operator, other, arithmetic(widening(first), operator, widening(other)));
  }

  private Value arithmetic(Value first, String operator, Value right) {
    boolean mayOverflow =
        !List.of("<", "<=", ">", ">=").contains(operator)
            && !first.is(Library.DOUBLE)
            && !right.is(Library.DOUBLE)
            && !(first.type().equals(Value.INT) && right.type().equals(Value.INT));
    Value left = mayOverflow ? coercions().asDouble(first, true) : first;
    boolean whole = !left.is(Library.DOUBLE) && !right.is(Library.DOUBLE);
    return switch (operator) {
      case "+", "-" -> Java.binary(whole ? Value.INT : Value.DOUBLE, left, operator, right);
      case "*", "/", "%" ->
          whole && right.constant() != null
              ? Java.binary(Value.DOUBLE, left, operator, coercions().asDouble(right, true))
              : Java.binary(Value.DOUBLE, coercions().asDouble(left, whole), operator, right);
      case "**" -> Java.callStatic(Value.DOUBLE, StrictMath.class, "pow", left, right);
      case "<", ">", "<=", ">=" -> Java.binary(Value.BOOLEAN, left, operator, right);
      default -> throw new IllegalArgumentException(operator);
    };
  }

  private boolean mayBeText(Value value) {
    Value own =
        generics().isBounded(value.type())
            ? Value.NULL.typed(generics().boundOf(value.type()))
            : value;
    return states().isDynamic(own)
        || isText(own)
        || shapes.membersOf(own.content()).stream()
            .anyMatch(it -> isText(Value.NULL.typed(it.content())));
  }

  /**
   * An operand of arithmetic. A missing element is NaN, and an integer of a model is computed with
   * as a double.
   */
  public Value number(Value given) {
    Value value =
        primitives()
            .primitive(
                generics().bounded(Objects.requireNonNullElse(given.hints().orNaN(), given)));
    if (Shapes.isDate(value.type()) && value.state() == NullState.PLAIN) {
      return number(primitives().timeOf(value));
    } else if (value.state() != NullState.PLAIN
        && value.isNumber()
        && frame.program.nullChecked
        && value.isPath()) {
      return number(states().unwrapped(value));
    } else if (value.state() == NullState.OPTIONAL && value.is(Library.DOUBLE)) {
      return value.call(Effect.READS, Value.DOUBLE, "orElse", Value.constant(Double.NaN));
    } else if (value.state() != NullState.PLAIN || !value.isNumber()) {
      return Java.callStatic(Value.DOUBLE, Js.class, "number", states().stored(value));
    }
    return value.is(Library.LONG) || value.type().unboxed().equals(Value.INT32)
        ? coercions().asDouble(value, true)
        : value;
  }

  /** The same where Java widens a whole number by itself. */
  public Value widening(Value value) {
    return value.isNumber() && value.state() == NullState.PLAIN ? value : number(value);
  }

  private boolean isText(Value value) {
    return value.is(Library.STRING)
        || MappedValues.isText(value.type())
        || (plan.formOf(value.content()) instanceof Form.Enumeration it
            && it.valueType().equals(Value.STRING));
  }

  /** The value as an operand of Java's {@code +} that gives what JavaScript's does. */
  public Value text(Value value) {
    Value plain = primitives().primitive(value);
    boolean printsAlike =
        (plain.state() == NullState.PLAIN || plain.state() == NullState.NULLABLE)
            && (plain.is(Library.STRING)
                || plain.is(Library.BOOLEAN)
                || plain.is(Library.BIG_INTEGER)
                || plain.is(Library.INT));
    return printsAlike
        ? plain
        : Java.callStatic(Value.STRING, Js.class, "string", states().stored(plain));
  }

  public Value joined(List<Expr> parts) {
    Value all = null;
    for (Expr part : parts) {
      Value next = expressions().at(part, () -> text(expressions().of(part)));
      all = all == null ? next : joined(all, next);
    }
    return all == null
        ? Value.constant("")
        : all.type().equals(Value.STRING) ? all : joined(Value.constant(""), all);
  }

  private Value joined(Value left, Value right) {
    Value start =
        left.is(Library.STRING) || right.is(Library.STRING)
            ? left
            : joined(Value.constant(""), left);
    return start.is(Library.STRING)
            && right.type().equals(Value.STRING)
            && right.code() instanceof JavaExpr.Binary it
        ? joined(joined(start, it.left()), it.right())
        : Java.binary(Value.STRING, start, "+", right);
  }
}
