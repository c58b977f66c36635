package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.JsNumbers;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType.Library;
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
          Java.callStatic(Value.DOUBLE, Math.class, name, numbers());
      // Node has the same algorithms, and Math may differ in the last digit.
      case MATH_CBRT,
          MATH_POW,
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
          Java.callStatic(Value.DOUBLE, StrictMath.class, name, numbers());
      case MATH_ABS ->
          Java.callStatic(Value.DOUBLE, Math.class, name, coercions().asDouble(numbers()[0], true));
      case MATH_RANDOM -> Java.callStatic(Effect.WRITES, Value.DOUBLE, Math.class, "random");
      case MATH_ROUND,
          MATH_TRUNC,
          MATH_SIGN,
          MATH_EXP,
          MATH_LOG2,
          MATH_ASINH,
          MATH_ACOSH,
          MATH_ATANH ->
          Java.callStatic(Value.DOUBLE, JsNumbers.class, name, numbers());
      case MATH_FROUND -> Java.cast(Value.DOUBLE, Java.cast(Java.type(float.class), numbers()[0]));
      case MATH_CLZ32 ->
          Java.callStatic(Effect.OPAQUE, Value.INT, Integer.class, "numberOfLeadingZeros", bits(0));
      case MATH_IMUL -> Java.binary(Value.INT32, bits(0), "*", bits(1));
      case MATH_HYPOT -> Java.callStatic(Value.DOUBLE, JsNumbers.class, name, listed());
      case MATH_MAX, MATH_MIN -> extreme(name);
      default -> throw unknown(which);
    };
  }

  private Value bits(int position) {
    return integers().int32(expressions().of(given(position)));
  }

  private Value extreme(String name) {
    if (spreads()) {
      return Java.callStatic(Value.DOUBLE, JsNumbers.class, name, listed());
    }
    Value[] all = numbers();
    return all.length == 2
        ? Java.callStatic(
            Stream.of(all).allMatch(it -> it.is(Library.INT)) ? Value.INT : Value.DOUBLE,
            Math.class,
            name,
            all)
        : Java.callStatic(Value.DOUBLE, JsNumbers.class, name, all);
  }
}
