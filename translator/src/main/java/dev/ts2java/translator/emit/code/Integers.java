package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.Demands;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes bit operators, and computes with ints wherever that gives what doubles would. */
final class Integers {
  private static final int SMALL = 1 << 20;
  private static final int SMALL_FACTOR = 1 << 16;
  private final Frame frame;

  /** For the code of a whole double, the int that has its lowest 32 bits. */
  private final IdentityHashMap<CodeBlock, Value> wrapped = new IdentityHashMap<>();

  Integers(Frame frame) {
    this.frame = frame;
  }

  /** The type of a whole variable with its first value. */
  JavaType typeOf(Variable variable, Value first) {
    JavaType own = holding(first);
    return own.equals(Value.DOUBLE) || frame.demands.has(Demands.Kind.FRACTION, variable.id())
        ? Value.DOUBLE
        : frame.demands.has(Demands.Kind.ANY_INT, variable.id()) ? Value.INT32 : own;
  }

  /** Widens a whole variable for the next attempt, where a value does not fit it. */
  void assign(Variable variable, JavaType type, Value value) {
    JavaType own = holding(value);
    if (!own.equals(type) && !own.equals(Value.INT)) {
      frame.demands.ask(
          own.equals(Value.INT32) ? Demands.Kind.ANY_INT : Demands.Kind.FRACTION, variable.id());
    }
  }

  private static JavaType holding(Value value) {
    return value.type().equals(Value.INT) || value.type().equals(Value.INT32)
        ? value.type()
        : value.constant() instanceof Double it && it == it.intValue() ? Value.INT32 : Value.DOUBLE;
  }

  /** Java's operators on ints are JavaScript's. Each operand gets parentheses, for the reader. */
  Value bits(Value first, String operator, Value second) {
    Value left = int32(first);
    Value result =
        Objects.equals(second.constant(), 0.0) && !operator.equals("&")
            ? left.typed(left.type().equals(Value.INT) ? Value.INT : Value.INT32)
            : frame.pure(
                Value.INT32,
                Binds.BITS,
                "$L $L $L",
                new Frame.Operand(left, Binds.UNARY),
                operator,
                new Frame.Operand(int32(second), Binds.UNARY));
    if (operator.equals(">>>")
        && !(second.constant() instanceof Double by && by >= 1 && by < Integer.SIZE)) {
      return wrapping(frame.query(Value.DOUBLE, "$T.uint32($L)", Js.class, result), result);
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

  Value int32(Value given) {
    Value value = frame.operators.primitive(given);
    if (isInt(value)) {
      return value;
    }
    if (value.constant() instanceof Double number) {
      return Value.of(
              Value.INT32,
              CodeBlock.of(
                  "$L",
                  number > SMALL ? "0x" + Integer.toHexString(Js.int32(number)) : Js.int32(number)))
          .binding(Binds.UNARY);
    }
    Value known = wrapped.get(value.code());
    return known != null
        ? known
        : frame.callStatic(Value.INT32, Js.class, "int32", frame.operators.number(value));
  }

  private static boolean isInt(Value value) {
    return value.is(Library.INT) && value.state() == NullState.PLAIN;
  }

  private boolean isWhole(Value value) {
    return isInt(value)
        || wrapped.containsKey(value.code())
        || (value.constant() instanceof Double it && it == Math.rint(it) && Math.abs(it) <= 0x1p32);
  }

  private Value wrapping(Value exact, Value lowest) {
    wrapped.put(exact.code(), lowest);
    return exact;
  }

  /**
   * The result of arithmetic. A double holds sums of ints exactly, and their products with a small
   * constant, so ints that overflow have the same bits.
   */
  Value computed(Value left, String operator, Value right, Value result) {
    if (!operator.matches("[-+*]") || !isWhole(left) || !isWhole(right)) {
      return result;
    }
    Binds binds = operator.equals("*") ? Binds.PRODUCT : Binds.SUM;
    Value lowest = frame.operators.infix(Value.INT32, int32(left), operator, int32(right), binds);
    if (isInt(left)
        && isInt(right)
        && left.constant() instanceof Double a
        && right.constant() instanceof Double b) {
      double folded = operator.equals("*") ? a * b : operator.equals("+") ? a + b : a - b;
      if (Value.constant(folded).type().equals(Value.INT)) {
        return new Value(lowest.code(), Value.INT, binds, true, null, folded, Value.Proofs.NONE);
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

  Value negated(Value operand, Value result) {
    return isWhole(operand)
        ? wrapping(
            result, frame.pure(Value.INT32, Binds.UNARY, "-$L", Frame.receiver(int32(operand))))
        : result;
  }
}
