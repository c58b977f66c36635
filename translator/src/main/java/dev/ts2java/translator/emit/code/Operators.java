package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsNumbers;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Writes arithmetic, text and truthiness, with Java's own operators where they mean the same. */
final class Operators {

  private final Frame frame;

  /** For the code of an element that may be undefined, the number that arithmetic takes. */
  private final IdentityHashMap<CodeBlock, Value> numbers = new IdentityHashMap<>();

  Operators(Frame frame) {
    this.frame = frame;
  }

  /** An expression of which only the truth is wanted. */
  Value condition(Expr node) {
    if (node instanceof Expr.Binary it && it.operator().equals("&&")) {
      return frame.choices.and(condition(it.left()), () -> condition(it.right()));
    } else if (node instanceof Expr.Binary it && it.operator().equals("||")) {
      return frame.choices.or(condition(it.left()), () -> condition(it.right()));
    }
    if (node instanceof Expr.Chain it) {
      return frame.choices.whereReached(() -> condition(it.operand()));
    }
    return frame.expressions.at(node, () -> truthy(frame.expressions.of(node)));
  }

  Value truthy(Value value) {
    boolean plain = value.state() == NullState.PLAIN;
    if (value.constant() != null) {
      return Value.constant(Js.truthy(value.constant()));
    } else if (value.isNothing() || isAlwaysTruthy(value.content())) {
      return frame.states.isThere(value);
    } else if (!value.is(Library.BOOLEAN) && !value.is(Library.STRING) && !value.isNumber()) {
      Value test =
          frame.callStatic(
              Value.BOOLEAN,
              Js.class,
              "truthy",
              value.state() == NullState.NULLABLE_OPTIONAL ? value : frame.states.stored(value));
      return test.proving(
          new Value.Proofs(value.path() == null ? Set.of() : Set.of(value.path()), Set.of()));
    } else if (plain && value.is(Library.BOOLEAN)) {
      return value.typed(Value.BOOLEAN);
    } else if (plain) {
      return value.is(Library.STRING)
          ? not(frame.pure(Value.BOOLEAN, Binds.PRIMARY, "$L.isEmpty()", Frame.receiver(value)))
          : frame.callStatic(Value.BOOLEAN, Js.class, "truthy", value);
    } else if (!value.repeatable()) {
      return frame.callStatic(Value.BOOLEAN, Js.class, "truthy", frame.states.stored(value));
    }
    Order.Held held = frame.order.hold(value, "value");
    return frame.choices.and(
        frame.states.isThere(held.first()), () -> truthy(frame.states.unwrapped(held.again())));
  }

  /** Whether every value of a type is an object. */
  boolean isAlwaysTruthy(JavaType type) {
    Form form = frame.plan.formOf(type);
    if (form instanceof Form.Union) {
      return frame.narrowing.membersOf(type).stream().allMatch(it -> isAlwaysTruthy(it.content()));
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

  Value not(Value condition) {
    if (condition.constant() instanceof Boolean known) {
      return Value.constant(!known);
    }
    Value opposite = frame.program.opposites.get(condition);
    if (opposite == null) {
      opposite =
          frame.pure(Value.BOOLEAN, Binds.UNARY, "!$L", new Frame.Operand(condition, Binds.UNARY));
    }
    return opposed(opposite.proving(condition.proofs().negated()), condition);
  }

  /** A condition whose negation is best written in a way of its own. */
  Value opposed(Value condition, Value opposite) {
    frame.program.opposites.put(condition, opposite);
    return condition;
  }

  Value unary(Expr.Unary node) {
    Expr operand = node.operand();
    if (node.operator().matches("[-~]")) {
      return signed(node.operator(), frame.expressions.of(operand));
    }
    return switch (node.operator()) {
      case "!" -> not(condition(operand));
      case "+" ->
          operand instanceof Expr.Index
              ? number(frame.expressions.of(operand))
              : frame.callStatic(
                  Value.DOUBLE, Js.class, "number", frame.expressions.stored(operand));
      case "typeof" ->
          frame.callStatic(Value.STRING, Js.class, "typeOf", frame.expressions.stored(operand));
      default -> throw new IllegalArgumentException(node.operator());
    };
  }

  private Value signed(String operator, Value operand) {
    if (operand.is(Library.BIG_INTEGER)) {
      return new BigIntegers(frame).unary(operator, operand);
    }
    return operator.equals("-")
        ? frame.integers.negated(
            operand,
            frame.pure(
                Value.DOUBLE,
                Binds.UNARY,
                "-$L",
                Frame.receiver(frame.coercions.asDouble(number(operand), true))))
        : frame.pure(
            Value.INT32,
            Binds.UNARY,
            "~$L",
            new Frame.Operand(frame.integers.int32(operand), Binds.UNARY));
  }

  Value binary(Expr.Binary node) {
    Value left = frame.expressions.of(node.left());
    return apply(left, node.operator(), () -> frame.expressions.of(node.right()));
  }

  /** An operator takes what an object's {@code valueOf} gives. */
  Value operand(Value value) {
    ClassMembers.Method own = frame.program.members.method(value.type(), "valueOf", null, false);
    return own == null
        ? value
        : new Invocations(frame).withoutArguments(frame.calls.before(value), own);
  }

  Value apply(Value given, String operator, Supplier<Value> second) {
    Value first = operand(given);
    Value other = operand(second.get());
    if ((first.is(Library.BIG_INTEGER) || other.is(Library.BIG_INTEGER))
        && !isText(first)
        && !isText(other)) {
      return new BigIntegers(frame).apply(first, operator, other);
    }
    if (operator.matches("[&|^]|<<|>>>?")) {
      return frame.integers.bits(first, operator, other);
    }
    if (operator.equals("+") && (isText(first) || isText(other))) {
      return joined(text(first), text(other));
    } else if (isText(first) && isText(other)) {
      Value order =
          frame.pure(
              Value.INT,
              Binds.PRIMARY,
              "$L.compareTo($L)",
              Frame.receiver(primitive(frame.states.unwrapped(first))),
              primitive(frame.states.unwrapped(other)));
      return infix(Value.BOOLEAN, order, operator, Value.constant(0.0), Binds.RELATION);
    } else if (operator.matches("\\+|[<>]=?")
        && Stream.of(first, other).allMatch(it -> !it.isNumber() || operator.equals("+"))
        && Stream.of(first, other).anyMatch(this::mayBeText)) {
      frame.warnOfAny();
      Value dynamic =
          frame.callStatic(
              operator.equals("+") ? JavaType.of(Library.OBJECT) : Value.DOUBLE,
              Dynamic.class,
              operator.equals("+") ? "add" : "compare",
              frame.states.stored(first),
              frame.states.stored(other));
      return operator.equals("+")
          ? dynamic
          : infix(Value.BOOLEAN, dynamic, operator, Value.constant(0.0), Binds.RELATION);
    }
    return frame.integers.computed(
        first, operator, other, arithmetic(widening(first), operator, widening(other)));
  }

  private Value arithmetic(Value first, String operator, Value right) {
    boolean mayOverflow =
        !operator.matches("[<>]=?")
            && !first.is(Library.DOUBLE)
            && !right.is(Library.DOUBLE)
            && !(first.type().equals(Value.INT) && right.type().equals(Value.INT));
    Value left = mayOverflow ? frame.coercions.asDouble(first, true) : first;
    boolean whole = !left.is(Library.DOUBLE) && !right.is(Library.DOUBLE);
    return switch (operator) {
      case "+", "-" -> infix(whole ? Value.INT : Value.DOUBLE, left, operator, right, Binds.SUM);
      case "*", "/", "%" ->
          whole && right.constant() != null
              ? infix(
                  Value.DOUBLE,
                  left,
                  operator,
                  frame.coercions.asDouble(right, true),
                  Binds.PRODUCT)
              : infix(
                  Value.DOUBLE,
                  frame.coercions.asDouble(left, whole),
                  operator,
                  right,
                  Binds.PRODUCT);
      case "**" -> frame.callStatic(Value.DOUBLE, JsNumbers.class, "pow", left, right);
      case "<", ">", "<=", ">=" -> infix(Value.BOOLEAN, left, operator, right, Binds.RELATION);
      default -> throw new IllegalArgumentException(operator);
    };
  }

  Value infix(JavaType type, Value left, String operator, Value right, Binds binds) {
    return frame.pure(
        type,
        binds,
        "$L $L $L",
        new Frame.Operand(left, binds),
        operator,
        new Frame.Operand(right, binds.tighter()));
  }

  /** The string or number that a member of an enum stands for, or the value inside a wrapper. */
  Value primitive(Value value) {
    if (value.type().base() == Library.REG_EXP_MATCH && value.state() == NullState.PLAIN) {
      return value.typed(JavaType.of(Library.LIST, Value.STRING));
    }
    if (value.state() == NullState.PLAIN && MappedValues.isMapped(value.type())) {
      return MappedValues.primitive(frame, value);
    }
    Form form = value.state() == NullState.PLAIN ? frame.plan.formOf(value.type()) : null;
    if (form instanceof Form.Enumeration it) {
      Object known = value.constant();
      return known != null
          ? Value.constant(known)
          : frame.made(it.valueType(), "$L.value()", Frame.receiver(value));
    }
    return form instanceof Form.Wrapper it
        ? frame.places.step(
            value,
            it.valueType().substitute(frame.plan.bindings(value.type())).bare(),
            "value()",
            Places.Holds.ALWAYS)
        : value;
  }

  /** The same, but for a member of an enum, which stays one. */
  Value enumOrPrimitive(Value value) {
    return frame.plan.formOf(value.type()) instanceof Form.Enumeration ? value : primitive(value);
  }

  Value orInArithmetic(Value element, Value number) {
    numbers.put(element.code(), number);
    return element;
  }

  private boolean mayBeText(Value value) {
    Value own =
        frame.generics.isBounded(value.type())
            ? Value.NULL.typed(frame.generics.boundOf(value.type()))
            : value;
    return frame.states.isDynamic(own)
        || isText(own)
        || frame.narrowing.membersOf(own.content()).stream()
            .anyMatch(it -> isText(Value.NULL.typed(it.content())));
  }

  /**
   * An operand of arithmetic. A missing element is NaN, and an integer of a model is computed with
   * as a double.
   */
  Value number(Value given) {
    Value value = primitive(frame.generics.bounded(numbers.getOrDefault(given.code(), given)));
    if (DateCalls.isDate(value.type()) && value.state() == NullState.PLAIN) {
      return number(DateCalls.timeOf(frame, value));
    } else if (value.state() != NullState.PLAIN
        && value.isNumber()
        && (frame.program.nullChecked ? value.path() != null : frame.known.has(value.path()))) {
      return number(frame.states.unwrapped(value));
    } else if (value.state() == NullState.OPTIONAL && value.is(Library.DOUBLE)) {
      return frame.queryOn(Value.DOUBLE, value, "orElse", Value.constant(Double.NaN));
    } else if (value.state() != NullState.PLAIN || !value.isNumber()) {
      return frame.callStatic(Value.DOUBLE, Js.class, "number", frame.states.stored(value));
    }
    return value.is(Library.LONG) || value.type().unboxed().equals(Value.INT32)
        ? frame.coercions.asDouble(value, true)
        : value;
  }

  /** The same where Java widens a whole number by itself. */
  Value widening(Value value) {
    return value.isNumber() && value.state() == NullState.PLAIN ? value : number(value);
  }

  private boolean isText(Value value) {
    return value.is(Library.STRING)
        || MappedValues.isText(value.type())
        || (frame.plan.formOf(value.content()) instanceof Form.Enumeration it
            && it.valueType().equals(Value.STRING));
  }

  /** The value as an operand of Java's {@code +} that gives what JavaScript's does. */
  Value text(Value value) {
    Value known =
        frame.known.has(value.path()) && !frame.states.isDynamic(value)
            ? frame.states.unwrapped(value)
            : value;
    Value plain = known.state() == NullState.PLAIN ? primitive(known) : known;
    boolean printsAlike =
        (plain.state() == NullState.PLAIN || plain.state() == NullState.NULLABLE)
            && (plain.is(Library.STRING)
                || plain.is(Library.BOOLEAN)
                || plain.is(Library.BIG_INTEGER)
                || plain.is(Library.INT));
    return printsAlike
        ? plain
        : frame.callStatic(Value.STRING, Js.class, "string", frame.states.stored(plain));
  }

  Value joined(List<Expr> parts) {
    Value all = null;
    for (Expr part : parts) {
      Value next = frame.expressions.at(part, () -> text(frame.expressions.of(part)));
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
    return infix(
        Value.STRING,
        start,
        "+",
        right.binds() == Binds.SUM && right.type().equals(Value.STRING) && start.is(Library.STRING)
            ? right.binding(Binds.PRODUCT)
            : right,
        Binds.SUM);
  }
}
