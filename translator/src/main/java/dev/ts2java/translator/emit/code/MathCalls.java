package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.JsNumbers;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.List;
import java.util.stream.Stream;

/** Writes the functions of {@code Math}. */
final class MathCalls extends BuiltInCall {
  MathCalls(Frame frame, Expr.Call node) {
    super(frame, node, null);
  }

  Value call(BuiltIn which) {
    String name = which.jsName();
    return switch (which) {
      case MATH_FLOOR, MATH_CEIL, MATH_SQRT ->
          frame.callStatic(Value.DOUBLE, Math.class, name, numbers());
      // Node has the same algorithms, and Math may differ in the last digit.
      case MATH_CBRT,
          MATH_LOG,
          MATH_LOG10,
          MATH_LOG1P,
          MATH_EXPM1,
          MATH_SIN,
          MATH_COS,
          MATH_TAN,
          MATH_ASIN,
          MATH_ACOS,
          MATH_ATAN,
          MATH_ATAN2,
          MATH_SINH,
          MATH_COSH,
          MATH_TANH ->
          frame.made(Value.DOUBLE, "$T.$L($L)", StrictMath.class, name, List.of(numbers()));
      case MATH_ABS ->
          frame.callStatic(
              Value.DOUBLE, Math.class, name, frame.coercions.asDouble(numbers()[0], true));
      case MATH_RANDOM -> frame.call(Value.DOUBLE, "$T.random()", Math.class);
      case MATH_ROUND,
          MATH_TRUNC,
          MATH_POW,
          MATH_SIGN,
          MATH_EXP,
          MATH_LOG2,
          MATH_ASINH,
          MATH_ACOSH,
          MATH_ATANH ->
          frame.callStatic(Value.DOUBLE, JsNumbers.class, name, numbers());
      case MATH_FROUND ->
          frame.pure(
              Value.DOUBLE,
              Binds.UNARY,
              "(double) (float) $L",
              new Frame.Operand(numbers()[0], Binds.UNARY));
      case MATH_CLZ32 ->
          frame.made(Value.INT, "$T.numberOfLeadingZeros($L)", Integer.class, bits(0));
      case MATH_IMUL -> frame.operators.infix(Value.INT32, bits(0), "*", bits(1), Binds.PRODUCT);
      case MATH_HYPOT -> frame.callStatic(Value.DOUBLE, JsNumbers.class, name, listed());
      case MATH_MAX, MATH_MIN -> extreme(name);
      default -> throw unknown(which);
    };
  }

  private Value bits(int position) {
    return frame.integers.int32(frame.expressions.of(given(position)));
  }

  private Value extreme(String name) {
    if (spreads()) {
      return frame.callStatic(Value.DOUBLE, JsNumbers.class, name, listed());
    }
    Value[] all = numbers();
    return all.length == 2
        ? frame.callStatic(
            Stream.of(all).allMatch(it -> it.is(Library.INT)) ? Value.INT : Value.DOUBLE,
            Math.class,
            name,
            all)
        : frame.callStatic(Value.DOUBLE, JsNumbers.class, name, all);
  }
}
