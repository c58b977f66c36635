package dev.ts2java.translator.emit.code;

import dev.ts2java.runtime.js.JsBigInts;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;

/** Writes the operators of {@code bigint}, as the methods of {@code BigInteger}. */
final class BigIntegers {
  static final JavaType TYPE = JavaType.of(Library.BIG_INTEGER);

  private static final Map<String, String> CONSTANTS =
      Map.of("0", "ZERO", "1", "ONE", "2", "TWO", "10", "TEN");
  private static final Map<String, String> METHODS =
      Map.of("+", "add", "-", "subtract", "*", "multiply", "&", "and", "|", "or", "^", "xor");

  private final Frame frame;

  BigIntegers(Frame frame) {
    this.frame = frame;
  }

  /** {@code BigInt(value)}; a literal comes as its digits. */
  Value of(Value value) {
    if (value.constant() instanceof String digits && digits.matches("-?[1-9][0-9]*|0")) {
      int bits = new BigInteger(digits).bitLength();
      Value literal =
          CONSTANTS.containsKey(digits)
              ? frame.pure(TYPE, Binds.PRIMARY, "$T.$L", TYPE, CONSTANTS.get(digits))
              : bits < Long.SIZE
                  ? frame.made(
                      TYPE, "$T.valueOf($L$L)", TYPE, digits, bits < Integer.SIZE ? "" : "L")
                  : frame.made(TYPE, "new $T($L)", TYPE, value);
      return new Value(
          literal.code(),
          TYPE,
          Binds.PRIMARY,
          literal.repeatable(),
          null,
          new BigInteger(digits),
          Value.Proofs.NONE);
    }
    return value.state() == NullState.PLAIN && (value.is(Library.INT) || value.is(Library.LONG))
        ? frame.made(TYPE, "$T.valueOf($L)", TYPE, value)
        : frame.callStatic(TYPE, JsBigInts.class, "of", frame.states.stored(value));
  }

  Value unary(String operator, Value operand) {
    return operator.equals("-") && operand.constant() instanceof BigInteger it
        ? of(Value.constant(it.negate().toString()))
        : frame.made(
            TYPE,
            "$L.$L()",
            Frame.receiver(frame.states.unwrapped(operand)),
            operator.equals("-") ? "negate" : "not");
  }

  /** One side at least is a bigint; only a comparison takes a number on the other. */
  Value apply(Value first, String operator, Value second) {
    if (operator.matches("[<>]=?")) {
      return compared(first, operator, second);
    }
    Value left = frame.coercions.to(first, TYPE);
    Value right = frame.coercions.to(second, TYPE);
    BigInteger known = right.constant() instanceof BigInteger it && it.signum() > 0 ? it : null;
    Value count =
        known != null && known.bitLength() < 20 ? Value.constant(known.doubleValue()) : null;
    return switch (operator) {
      case "/", "%" ->
          method(
              left,
              operator.equals("/") ? "divide" : "remainder",
              known != null ? right : frame.callStatic(TYPE, JsBigInts.class, "divisor", right));
      case "**" ->
          method(
              left,
              "pow",
              count != null
                  ? count
                  : frame.callStatic(Value.INT32, JsBigInts.class, "exponent", right));
      case "<<", ">>" ->
          method(
              left,
              operator.equals("<<") ? "shiftLeft" : "shiftRight",
              count != null
                  ? count
                  : frame.made(Value.INT32, "$L.intValueExact()", Frame.receiver(right)));
      default -> method(left, Objects.requireNonNull(METHODS.get(operator)), right);
    };
  }

  private Value method(Value left, String name, Value right) {
    return frame.made(TYPE, "$L.$L($L)", Frame.receiver(left), name, right);
  }

  private Value compared(Value left, String operator, Value right) {
    Value order =
        !left.is(Library.BIG_INTEGER) || !right.is(Library.BIG_INTEGER)
            ? frame.callStatic(
                Value.DOUBLE, JsBigInts.class, "compare", operand(left), operand(right))
            : BigInteger.ZERO.equals(right.constant())
                ? frame.made(Value.INT, "$L.signum()", Frame.receiver(operand(left)))
                : method(operand(left), "compareTo", operand(right)).typed(Value.INT);
    return frame.operators.infix(
        Value.BOOLEAN, order, operator, Value.constant(0.0), Binds.RELATION);
  }

  private Value operand(Value value) {
    return value.is(Library.BIG_INTEGER)
        ? frame.states.unwrapped(value)
        : frame.operators.number(value);
  }
}
