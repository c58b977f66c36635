package dev.ts2java.translator.generate.expressions;

import dev.ts2java.runtime.js.JsBigInts;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes the operators of {@code bigint}, as the methods of {@code BigInteger}. */
public final class BigIntegers extends ExpressionPart {
  private static final JavaType TYPE = Value.BIG_INTEGER;

  private static final Map<String, String> CONSTANTS =
      Map.of("0", "ZERO", "1", "ONE", "2", "TWO", "10", "TEN");
  private static final Map<String, String> METHODS =
      Map.of("+", "add", "-", "subtract", "*", "multiply", "&", "and", "|", "or", "^", "xor");

  public BigIntegers(Frame frame) {
    super(frame);
  }

  /** {@code BigInt(value)}; a literal comes as its digits. */
  public Value of(Value value) {
    if (value.constant() instanceof String digits && digits.matches("-?[1-9][0-9]*|0")) {
      int bits = new BigInteger(digits).bitLength();
      Value literal =
          CONSTANTS.containsKey(digits)
              ? Java.constant(TYPE, Java.classOf(TYPE), CONSTANTS.get(digits))
              : bits < Long.SIZE
                  ? Java.classOf(TYPE)
                      .call(
                          Effect.OPAQUE,
                          TYPE,
                          "valueOf",
                          Java.literal(
                              JavaType.of(Library.LONG),
                              bits < Integer.SIZE
                                  ? (Object) Integer.valueOf(digits)
                                  : (Object) Long.valueOf(digits)))
                  : Java.create(TYPE, value);
      return literal.constantly(new BigInteger(digits));
    }
    return value.state() == NullState.PLAIN && (value.is(Library.INT) || value.is(Library.LONG))
        ? Java.classOf(TYPE).call(Effect.OPAQUE, TYPE, "valueOf", value)
        : Java.callStatic(TYPE, JsBigInts.class, "of", states().stored(value));
  }

  public Value unary(String operator, Value operand) {
    return operator.equals("-") && operand.constant() instanceof BigInteger it
        ? of(Value.constant(it.negate().toString()))
        : states()
            .unwrapped(operand)
            .call(Effect.OPAQUE, TYPE, operator.equals("-") ? "negate" : "not");
  }

  /** One side at least is a bigint; only a comparison takes a number on the other. */
  public Value apply(Value first, String operator, Value second) {
    if (List.of("<", "<=", ">", ">=").contains(operator)) {
      return compared(first, operator, second);
    }
    Value left = coercions().to(first, TYPE);
    Value right = coercions().to(second, TYPE);
    BigInteger known = right.constant() instanceof BigInteger it && it.signum() > 0 ? it : null;
    Value count =
        known != null && known.bitLength() < 20 ? Value.constant(known.doubleValue()) : null;
    return switch (operator) {
      case "/", "%" ->
          method(
              left,
              operator.equals("/") ? "divide" : "remainder",
              known != null ? right : Java.callStatic(TYPE, JsBigInts.class, "divisor", right));
      case "**" ->
          method(
              left,
              "pow",
              count != null
                  ? count
                  : Java.callStatic(Value.INT32, JsBigInts.class, "exponent", right));
      case "<<", ">>" ->
          method(
              left,
              operator.equals("<<") ? "shiftLeft" : "shiftRight",
              count != null ? count : right.call(Effect.OPAQUE, Value.INT32, "intValueExact"));
      default -> method(left, Objects.requireNonNull(METHODS.get(operator)), right);
    };
  }

  private Value method(Value left, String name, Value right) {
    return left.call(Effect.OPAQUE, TYPE, name, right);
  }

  private Value compared(Value left, String operator, Value right) {
    Value order =
        !left.is(Library.BIG_INTEGER) || !right.is(Library.BIG_INTEGER)
            ? Java.callStatic(
                Value.DOUBLE, JsBigInts.class, "compare", operand(left), operand(right))
            : BigInteger.ZERO.equals(right.constant())
                ? operand(left).call(Effect.OPAQUE, Value.INT, "signum")
                : method(operand(left), "compareTo", operand(right)).typed(Value.INT);
    return Java.binary(Value.BOOLEAN, order, operator, Value.constant(0.0));
  }

  private Value operand(Value value) {
    return value.is(Library.BIG_INTEGER) ? states().unwrapped(value) : operators().number(value);
  }
}
