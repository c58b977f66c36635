package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.JsArrays;
import dev.ts2java.runtime.js.SparseList;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the built-in functions that make arrays. */
final class ArrayFactories extends BuiltInCall {
  ArrayFactories(Frame frame, Expr.Call node, @Nullable JavaType wanted) {
    super(frame, node, wanted);
  }

  /** {@code new Array}: a lone number is a length, and makes holes. */
  Value create(boolean mayGetHoles) {
    JavaType type = result(Library.LIST);
    JavaType item = type.arguments().get(0);
    if (!mayGetHoles && (arguments.size() != 1 || spreads())) {
      return arrays().list(arguments, type);
    }
    Value length = arguments.isEmpty() ? Value.constant(0.0) : expressions().of(given(0));
    if (!length.isNumber() && !length.is(Library.OBJECT)) {
      return arrays().list(List.of(frame.named(length)), type);
    }
    Value count = coercions().to(length, Value.DOUBLE);
    return containers()
        .instance(
            type,
            SparseList.class,
            item.equals(Value.ANY) || item.state().wraps()
                ? List.of(count, states().nothing(item, false).alone())
                : arguments.isEmpty() ? List.of() : List.of(count));
  }

  /** A literal that has holes, or that gets some from a {@code delete}. */
  Value withHoles() {
    JavaType type = result(Library.LIST);
    JavaType item = type.arguments().get(0);
    List<Value> all = new ArrayList<>();
    all.add(arrays().list(arguments.subList(1, arguments.size()), type));
    all.add(
        item.equals(Value.ANY) || item.state().wraps()
            ? states().nothing(item, false).alone()
            : Value.NULL);
    for (Expr position : ((Expr.ArrayOf) given(0)).elements()) {
      all.add(expressions().to(position, Value.DOUBLE));
    }
    return Java.callStatic(Effect.READS, type, SparseList.class, "withHoles", all).withTypes(item);
  }

  /** {@code Array.from}, of what can be iterated or of a length. */
  Value from() {
    JavaType type = result(Library.LIST);
    JavaType item = type.arguments().get(0);
    Expr count = lengthIn(given(0));
    if (count != null) {
      Value length = expressions().to(count, Value.DOUBLE);
      Variable index = frame.program.variable("index");
      if (arguments.size() == 1) {
        return generated(
            type, length, Function.returning(List.of(index), new Expr.Nothing(node.span(), false)));
      } else if (given(1) instanceof Expr.Lambda lambda) {
        List<Function.Parameter> parameters = lambda.function().parameters();
        parameters.stream()
            .limit(1)
            .forEach(first -> frame.bind(first.variable(), Value.UNDEFINED));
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
      List<Expr> passed =
          List.of(new Expr.Nothing(node.span(), false), new Expr.Read(node.span(), index));
      return generated(
          type,
          length,
          Function.returning(
              List.of(index),
              new Expr.Call(
                  node.span(),
                  given(1),
                  List.of(),
                  passed.subList(0, Math.min(2, lambdas().arityOf(given(1)))),
                  null)));
    }
    Value items = iterables().itemsOf(expressions().present(given(0)));
    if (arguments.size() == 1) {
      return containers().copy(items);
    }
    JavaType from = items.type().arguments().get(0);
    return containers()
        .mapping(
            "map",
            items,
            function(
                1,
                lambdas().arityOf(given(1)) > 1
                    ? List.of(from, Value.DOUBLE.boxed())
                    : List.of(from),
                item,
                false),
            type);
  }

  /** The length in {@code { length }} or {@code new Array(length)}; null for anything else. */
  static @Nullable Expr lengthIn(Expr source) {
    if (source instanceof Expr.Call it
        && it.callee() instanceof Expr.BuiltIn array
        && array.which().isOneOf(BuiltIn.GLOBAL_ARRAY, BuiltIn.NEW_ARRAY)
        && it.arguments().size() == 1
        && !(it.arguments().get(0) instanceof Expr.Spread)) {
      return it.arguments().get(0);
    }
    return source instanceof Expr.ObjectOf it
            && it.entries().size() == 1
            && "length".equals(it.entries().get(0).name())
        ? it.entries().get(0).value()
        : null;
  }

  /** {@code new Array(length).fill(value)}. */
  Value filled(Expr length) {
    Value count = expressions().to(length, Value.DOUBLE);
    JavaType declared = result(Library.LIST);
    Value value = expressions().of(given(0), declared.arguments().get(0));
    boolean open = declared.arguments().get(0).equals(Value.ANY) && states().isCertain(value);
    JavaType type = open ? listOf(value.isNumber() ? Value.DOUBLE : value.type()) : declared;
    JavaType item = type.arguments().get(0);
    return Java.callStatic(
            Effect.READS, type, JsArrays.class, "filled", count, coercions().to(value, item))
        .withTypes(shapes.explicit(item))
        .fresh();
  }

  private Value generated(JavaType type, Value length, Function each) {
    JavaType item = type.arguments().get(0);
    Value lambda = lambdas().lambda(each, Signature.plain("", List.of(Value.DOUBLE), item), false);
    return Java.callStatic(Effect.WRITES, type, JsArrays.class, "generate", length, lambda)
        .withTypes(shapes.explicit(item))
        .fresh();
  }
}
