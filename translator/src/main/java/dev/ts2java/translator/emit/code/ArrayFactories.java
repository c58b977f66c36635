package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.JsArrays;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the built-in functions that make arrays. */
final class ArrayFactories extends BuiltInCall {
  ArrayFactories(Frame frame, Expr.Call node, @Nullable JavaType wanted) {
    super(frame, node, wanted);
  }

  /** {@code Array.from}, of what can be iterated or of a length. */
  Value from() {
    JavaType type = result(Library.LIST);
    JavaType item = type.arguments().get(0);
    if (given(0) instanceof Expr.ObjectOf it
        && it.entries().size() == 1
        && "length".equals(it.entries().get(0).name())) {
      Value length = frame.expressions.to(it.entries().get(0).value(), Value.DOUBLE);
      Variable index = frame.program.variable("index");
      if (given(1) instanceof Expr.Lambda lambda) {
        List<Function.Parameter> parameters = lambda.function().parameters();
        parameters.stream()
            .limit(1)
            .forEach(first -> frame.bind(first.variable(), Value.UNDEFINED, false));
        return generated(
            type,
            length,
            lambda
                .function()
                .withParameters(
                    parameters.size() < 2
                        ? List.of(new Function.Parameter(index, false, false))
                        : parameters.subList(1, 2)));
      }
      throw form();
    }
    Value items = frame.arrays.itemsOf(frame.expressions.present(given(0)));
    if (arguments.size() == 1) {
      return frame.arrays.copy(items);
    }
    JavaType from = items.type().arguments().get(0);
    return ArrayCalls.mapping(
        frame,
        "map",
        items,
        function(
            1,
            frame.lambdas.arityOf(given(1)) > 1
                ? List.of(from, Value.DOUBLE.boxed())
                : List.of(from),
            item,
            false),
        type);
  }

  /** {@code new Array(length).fill(value)}. */
  Value filled(Expr.Call array) {
    if (array.arguments().size() != 1 || arguments.size() != 1) {
      throw form();
    }
    return frame.order.afterStatements(
        () -> {
          Value length =
              frame.order.first(
                  "length", () -> frame.expressions.to(array.arguments().get(0), Value.DOUBLE));
          JavaType declared = result(Library.LIST);
          Value value =
              frame.order.first(
                  "value", () -> frame.expressions.of(given(0), declared.arguments().get(0)));
          JavaType type =
              declared.arguments().get(0).equals(Value.ANY) && frame.states.isCertain(value)
                  ? listOf(value.isNumber() ? Value.DOUBLE : value.type())
                  : declared;
          return generated(
              type,
              length,
              Function.returning(List.of(frame.program.variable("index")), frame.named(value)));
        });
  }

  private Value generated(JavaType type, Value length, Function each) {
    JavaType item = type.arguments().get(0);
    Value lambda =
        frame.lambdas.lambda(each, Signature.plain("", List.of(Value.DOUBLE), item), false);
    return frame.containers.fresh(
        frame.call(
            type,
            "$T.$Lgenerate($L)",
            JsArrays.class,
            frame.arrays.explicit(item),
            List.of(length, lambda)));
  }
}
