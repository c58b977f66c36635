package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.JsArrays;
import dev.ts2java.runtime.js.SparseList;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.List;
import java.util.function.Predicate;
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
      return frame.arrays.list(arguments, type);
    }
    Value length = arguments.isEmpty() ? Value.constant(0.0) : frame.expressions.of(given(0));
    if (!length.isNumber() && !length.is(Library.OBJECT)) {
      return frame.arrays.list(List.of(frame.named(length)), type);
    }
    Value count = frame.coercions.to(length, Value.DOUBLE);
    return frame.declarations.instance(
        type,
        SparseList.class,
        item.equals(Value.ANY) || item.state().wraps()
            ? List.of(count, frame.alone(frame.states.nothing(item, false)))
            : arguments.isEmpty() ? List.of() : List.of(count));
  }

  /** The items of an array, and a list of anything else alone. */
  static Value itemsOrItself(Frame frame, Value given, JavaType type) {
    Value value = given.is(Library.REG_EXP_MATCH) ? frame.operators.primitive(given) : given;
    List<Narrowing.Member> members = frame.narrowing.membersOf(value.content());
    Predicate<JavaType> isArray =
        it ->
            it.base() == Library.LIST
                || it.base() == Library.ENTRY
                || it.base() == Library.REG_EXP_MATCH
                || frame.plan.formOf(it) instanceof Form.Tuple;
    if (value.is(Library.OBJECT)) {
      return frame.coercions.to(
          frame.made(
              listOf(Value.ANY),
              "$T.flat($T.<$T>of($L), 1)",
              JsArrays.class,
              JsArrays.class,
              Value.ANY,
              frame.states.stored(value)),
          type);
    } else if (!isArray.test(value.content())
        && members.stream().noneMatch(it -> isArray.test(it.content()))) {
      return frame.arrays.list(List.of(frame.named(value)), type);
    } else if (value.state() != NullState.PLAIN
        && type.arguments().get(0).state() != NullState.PLAIN) {
      return frame.coercions.split(
          value, type, it -> itemsOrItself(frame, it, type), it -> itemsOrItself(frame, it, type));
    }
    Value there = frame.states.unwrapped(value);
    return members.isEmpty()
        ? frame.arrays.spread(frame.named(there), type)
        : frame.narrowing.byMember(there, members, type, it -> itemsOrItself(frame, it, type));
  }

  /** {@code Array.from}, of what can be iterated or of a length. */
  Value from() {
    JavaType type = result(Library.LIST);
    JavaType item = type.arguments().get(0);
    Expr count = lengthIn(given(0));
    if (count != null) {
      Value length = frame.expressions.to(count, Value.DOUBLE);
      Variable index = frame.program.variable("index");
      if (arguments.size() == 1) {
        return generated(
            type, length, Function.returning(List.of(index), new Expr.Nothing(node.span(), false)));
      } else if (given(1) instanceof Expr.Lambda lambda) {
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
                  passed.subList(0, Math.min(2, frame.lambdas.arityOf(given(1)))),
                  null)));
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
    Value count = frame.expressions.to(length, Value.DOUBLE);
    JavaType declared = result(Library.LIST);
    Value value = frame.expressions.of(given(0), declared.arguments().get(0));
    boolean open = declared.arguments().get(0).equals(Value.ANY) && frame.states.isCertain(value);
    JavaType type = open ? listOf(value.isNumber() ? Value.DOUBLE : value.type()) : declared;
    JavaType item = type.arguments().get(0);
    return frame.containers.fresh(
        frame.query(
            type,
            "$T.$Lfilled($L)",
            JsArrays.class,
            frame.arrays.explicit(item),
            List.of(count, frame.coercions.to(value, item))));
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
