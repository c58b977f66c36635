package dev.ts2java.translator.emit.code;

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

  Value call(String name) {
    return switch (name) {
      case "floor", "ceil", "sqrt" -> frame.callStatic(Value.DOUBLE, Math.class, name, numbers());
      // Node has the same algorithms, and Math may differ in the last digit.
      case "cbrt",
          "log",
          "log10",
          "log1p",
          "expm1",
          "sin",
          "cos",
          "tan",
          "asin",
          "acos",
          "atan",
          "atan2",
          "sinh",
          "cosh",
          "tanh" ->
          frame.made(Value.DOUBLE, "$T.$L($L)", StrictMath.class, name, List.of(numbers()));
      case "abs" ->
          frame.callStatic(
              Value.DOUBLE, Math.class, name, frame.coercions.asDouble(numbers()[0], true));
      case "random" -> frame.call(Value.DOUBLE, "$T.random()", Math.class);
      case "round", "trunc", "pow", "sign", "exp", "log2", "asinh", "acosh", "atanh" ->
          frame.callStatic(Value.DOUBLE, JsNumbers.class, name, numbers());
      case "fround" ->
          frame.pure(
              Value.DOUBLE,
              Binds.UNARY,
              "(double) (float) $L",
              new Frame.Operand(numbers()[0], Binds.UNARY));
      case "clz32" -> frame.made(Value.INT, "$T.numberOfLeadingZeros($L)", Integer.class, bits(0));
      case "imul" -> frame.operators.infix(Value.INT32, bits(0), "*", bits(1), Binds.PRODUCT);
      case "hypot" -> frame.callStatic(Value.DOUBLE, JsNumbers.class, name, listed());
      case "max", "min" -> extreme(name);
      default -> throw unknown("Math." + name);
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
