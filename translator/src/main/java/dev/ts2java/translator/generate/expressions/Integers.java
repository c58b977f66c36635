package dev.ts2java.translator.generate.expressions;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes bit operators, and computes with ints wherever that gives what doubles would. */
public final class Integers extends ExpressionPart {
  private static final int SMALL = 1 << 20;
  private static final int SMALL_FACTOR = 1 << 16;

  public Integers(Frame frame) {
    super(frame);
  }

  /** A value for a variable that the analysis has proved to hold only ints. */
  public Value proved(Value value, JavaType type) {
    return isInt(value)
        ? value
        : value.constant() instanceof Double it
            ? Java.literal(type, it.intValue())
            : isWhole(value) ? int32(value) : Java.cast(Value.INT32, operators().number(value));
  }

  /** Java's operators on ints are JavaScript's. Each operand gets parentheses, for the reader. */
  public Value bits(Value first, String operator, Value second) {
    Value left = int32(first);
    Value result =
        Objects.equals(second.constant(), 0.0) && !operator.equals("&")
            ? left.typed(left.type().equals(Value.INT) ? Value.INT : Value.INT32)
            : Java.binary(Value.INT32, left, operator, int32(second));
    if (operator.equals(">>>")
        && !(second.constant() instanceof Double by && by >= 1 && by < Integer.SIZE)) {
      return wrapping(
          Java.callStatic(Effect.READS, Value.DOUBLE, Js.class, "uint32", result), result);
    }
    boolean masked =
        operator.equals("&")
            && Stream.of(first, second)
                .anyMatch(
                    it ->
                        it.type().equals(Value.INT)
                            && it.constant() instanceof Double mask
                            && mask >= 0);
    return masked ? result.typed(Value.INT) : result;
  }

  public Value int32(Value given) {
    Value value = primitives().primitive(given);
    if (isInt(value)) {
      return value;
    }
    if (value.constant() instanceof Double number) {
      return Value.of(Value.INT32, new JavaExpr.Literal(Js.int32(number), number > SMALL));
    }
    Value known = value.hints().lowBits();
    return known != null
        ? known
        : Java.callStatic(Value.INT32, Js.class, "int32", operators().number(value));
  }

  private static boolean isInt(Value value) {
    return value.is(Library.INT) && value.state() == NullState.PLAIN;
  }

  private boolean isWhole(Value value) {
    return isInt(value)
        || value.hints().lowBits() != null
        || (value.constant() instanceof Double it && it == Math.rint(it) && Math.abs(it) <= 0x1p32);
  }

  private Value wrapping(Value exact, Value lowest) {
    return exact.hinting(new Value.Hints(false, false, lowest, null));
  }

  /**
   * The result of arithmetic. A double holds sums of ints exactly, and their products with a small
   * constant, so ints that overflow have the same bits.
   */
  public Value computed(Value left, String operator, Value right, Value result) {
    if (!List.of("-", "+", "*").contains(operator) || !isWhole(left) || !isWhole(right)) {
      return result;
    }

    Value lowest = Java.binary(Value.INT32, int32(left), operator, int32(right));
    if (isInt(left)
        && isInt(right)
        && left.constant() instanceof Double a
        && right.constant() instanceof Double b) {
      double folded = operator.equals("*") ? a * b : operator.equals("+") ? a + b : a - b;
      if (Value.constant(folded).type().equals(Value.INT)) {
        return lowest.typed(Value.INT).constantly(folded);
      }
    }
    boolean exact =
        !operator.equals("*")
            || (isInt(left)
                && isInt(right)
                && Stream.of(left, right)
                    .anyMatch(
                        it ->
                            it.constant() instanceof Double factor
                                && Math.abs(factor) < SMALL_FACTOR));
    return exact && !isInt(result) ? wrapping(result, lowest) : result;
  }

  public Value negated(Value operand, Value result) {
    return isWhole(operand)
        ? wrapping(result, Java.unary(Value.INT32, "-", int32(operand)))
        : result;
  }
}
