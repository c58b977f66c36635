package dev.ts2java.translator.generate.conversions;

import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.JsFunction;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes the functions that no interface of Java describes. Such a function takes a list of any
 * values, and converts each for its parameter.
 */
final class DynamicFunctions extends ConversionPart {
  private static final JavaType FUNCTION = JavaType.of(Library.OBJECT);
  private static final JavaType ARGUMENTS = JavaType.of(Library.LIST, Value.ANY);
  private static final Signature PLAIN =
      new Signature("", List.of(), List.of(ARGUMENTS), 1, true, Value.ANY);
  private static final Signature WITH_THIS =
      new Signature("", List.of(), List.of(Value.ANY, ARGUMENTS), 2, true, Value.ANY);

  DynamicFunctions(Frame frame) {
    super(frame);
  }

  private @Nullable Function declarationOf(Expr function) {
    return function instanceof Expr.Lambda it
        ? it.function()
        : function instanceof Expr.Named it ? frame.program.placed(it).function() : null;
  }

  boolean takesThis(Expr function) {
    Function declared = declarationOf(function);
    return declared != null && declared.is(Function.Trait.TAKES_THIS);
  }

  /** A function expression, or the name of a function. */
  Value of(Expr function) {
    frame.warnOfAny();
    boolean takesThis = takesThis(function);
    Function declared = declarationOf(function);
    long length =
        declared == null
            ? lambdas().arityOf(function)
            : declared.parameters().stream()
                .skip(takesThis ? 1 : 0)
                .takeWhile(it -> !it.optional() && !it.rest())
                .count();
    return Java.callStatic(
        Effect.READS,
        FUNCTION,
        JsFunction.class,
        takesThis ? "withThis" : "of",
        count(length),
        lambdas().callback(function, takesThis ? WITH_THIS : PLAIN, false));
  }

  /**
   * A typed function as a value of type any. A call through that only sees the erased types of its
   * parameters, so it gets an adapter where those do not say how to convert an argument.
   */
  Value untyped(Value function, Signature signature) {
    boolean needsAdapter =
        frame.program.facts.types().isDynamicIn(frame.place.file())
            && (signature.blocks() || !signature.parameters().stream().allMatch(this::isHeldAsAny));
    if (!needsAdapter) {
      return signature.rest()
          ? Java.callStatic(
              Effect.OPAQUE,
              FUNCTION,
              Dynamic.class,
              "variadic",
              function.isLambda() ? Lambdas.typed(function) : function)
          : function;
    }
    return frame.prelude.around(
        () -> {
          Value held = frame.prelude.store("function", function);
          return Java.callStatic(
              Effect.READS,
              FUNCTION,
              JsFunction.class,
              "adapting",
              held,
              count(signature.required() - (signature.rest() ? 1 : 0)),
              lambdas().callback(frame.named(held), PLAIN, false));
        });
  }

  private boolean isHeldAsAny(JavaType parameter) {
    return parameter.base() == Library.OBJECT
        || parameter.equals(ARGUMENTS)
        || (parameter.state() == NullState.PLAIN
            && (parameter.base() instanceof JavaType.Variable
                || List.of(Value.STRING, Value.DOUBLE, Value.BOOLEAN)
                    .contains(parameter.unboxed())));
  }

  private static Value count(long number) {
    return Java.literal(Value.INT, (int) number);
  }
}
