package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.JsArrays;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the methods of arrays. */
final class ArrayCalls extends BuiltInCall {
  private static final Set<String> CHANGING =
      Set.of("push", "unshift", "pop", "shift", "splice", "sort", "reverse", "fill");
  private static final double END = Double.POSITIVE_INFINITY;

  private final boolean ofTuple;
  private final Value list;
  private final JavaType item;

  ArrayCalls(Frame frame, Expr.Call node, @Nullable JavaType wanted, Value owner) {
    super(frame, node, wanted);
    this.ofTuple = !owner.is(Library.LIST);
    this.list = frame.arrays.itemsOf(owner);
    this.item = list.type().arguments().get(0);
  }

  Value call(String name) {
    if (CHANGING.contains(name) && ofTuple) {
      throw new Untranslatable("'" + name + "' on a tuple", "Give the value an array type.");
    } else if (CHANGING.contains(name) && !frame.containers.isFresh(list)) {
      frame.loops.noteResize(list.type());
    }
    Elements elements = new Elements(frame);
    return switch (name) {
      case "push", "unshift" ->
          arguments.size() == 1 && !(given(0) instanceof Expr.Spread)
              ? runtime(Value.DOUBLE, name, passed(list, item))
              : runtime(
                  Value.DOUBLE, name + "All", list, frame.arrays.list(arguments, list.type()));
      case "pop", "shift", "at" ->
          elements.orUndefined(item, JsArrays.class, name, passed(list, Value.DOUBLE));
      case "slice" -> fresh(name, passedOr(list, 0, END));
      case "splice" ->
          arguments.size() < 3
              ? fresh(name, passedOr(list, 0, 0))
              : fresh(
                  name,
                  list,
                  argument(0, Value.DOUBLE),
                  argument(1, Value.DOUBLE),
                  frame.arrays.list(arguments.subList(2, arguments.size()), list.type()));
      case "toReversed", "with" -> fresh(name, passed(list, Value.DOUBLE, item));
      case "reverse", "fill" ->
          same(runtime(list.type(), name, passed(list, item, Value.DOUBLE, Value.DOUBLE)));
      case "sort" -> same(sorted(name));
      case "toSorted" -> frame.containers.fresh(sorted(name));
      case "join" ->
          arguments.isEmpty()
              ? runtime(Value.STRING, name, list)
              : runtime(Value.STRING, name, list, orDefault(0, ",", Value.STRING));
      case "toString" -> runtime(Value.STRING, "join", list);
      case "indexOf", "lastIndexOf" ->
          runtime(Value.DOUBLE, name, passed(list, Value.ANY, Value.DOUBLE));
      case "includes" -> runtime(Value.BOOLEAN, name, passed(list, Value.ANY, Value.DOUBLE));
      case "concat" -> concat();
      case "flat" -> flat();
      case "values" -> list;
      case "keys", "entries" -> indexed(name);
      case "forEach" -> runtime(Value.VOID, name, list, visitor(null, false));
      case "some", "every" -> runtime(Value.BOOLEAN, name, list, visitor(Value.BOOLEAN, true));
      case "findIndex", "findLastIndex" ->
          runtime(Value.DOUBLE, name, list, visitor(Value.BOOLEAN, true));
      case "find", "findLast" ->
          elements.orUndefined(item, JsArrays.class, name, list, visitor(Value.BOOLEAN, true));
      case "filter" -> filtered(fresh(name, list, visitor(Value.BOOLEAN, true)));
      case "map" ->
          mapping(
              frame,
              name,
              list,
              visitor(result(Library.LIST).arguments().get(0), false),
              result(Library.LIST));
      case "flatMap" ->
          mapping(frame, name, list, visitor(result(Library.LIST), false), result(Library.LIST));
      case "reduce", "reduceRight" -> reduce(name);
      default -> throw unknown("Array." + name);
    };
  }

  private Value runtime(JavaType type, String name, Value... passed) {
    return frame.callStatic(type, JsArrays.class, name, passed);
  }

  private Value fresh(String name, Value... passed) {
    return frame.containers.fresh(runtime(list.type(), name, passed));
  }

  /** The result of a method that returns its own array. */
  private Value same(Value result) {
    return frame.containers.isFresh(list) ? frame.containers.fresh(result) : result;
  }

  private Value sorted(String name) {
    return arguments.isEmpty()
        ? runtime(list.type(), name, list)
        : runtime(list.type(), name, list, function(0, List.of(item, item), Value.DOUBLE, false));
  }

  /** An argument that is an array adds its items, and any other itself. */
  private Value concat() {
    JavaType type = result(Library.LIST);
    List<Value> parts =
        new ArrayList<>(
            List.of(list.type().equals(type) ? list : frame.containers.copy(list, type)));
    for (Expr argument : arguments) {
      Value value =
          frame.expressions.of(
              argument, argument instanceof Expr.ArrayOf ? type : type.arguments().get(0));
      if (value.is(Library.OBJECT)
          || frame.narrowing.membersOf(value.content()).stream()
              .anyMatch(it -> it.content().base() == Library.LIST)) {
        throw new Untranslatable(
            "'concat' of what may or may not be an array", "Test it with Array.isArray first.");
      }
      boolean spreads =
          value.is(Library.LIST) || frame.plan.formOf(value.content()) instanceof Form.Tuple;
      parts.add(
          spreads
              ? frame.arrays.spread(frame.named(value), type)
              : frame.arrays.list(List.of(frame.named(value)), type));
    }
    return frame.containers.fresh(
        frame.query(
            type,
            "$T.$Lconcat($L)",
            JsArrays.class,
            frame.arrays.explicit(type.arguments().get(0)),
            parts));
  }

  private Value flat() {
    if (!arguments.isEmpty() || item.base() != Library.LIST || item.state() != NullState.PLAIN) {
      throw form();
    }
    return frame.containers.fresh(
        frame.query(item, "$T.<$T>flat($L)", JsArrays.class, item.arguments().get(0), list));
  }

  private Value indexed(String name) {
    JavaType index = Value.DOUBLE.boxed();
    return frame.containers.fresh(
        runtime(
            listOf(name.equals("keys") ? index : JavaType.of(Library.ENTRY, index, item)),
            name,
            list));
  }

  /**
   * The callback, which is given the index too if it takes it, and the array where that is in a
   * constant.
   */
  private Value visitor(@Nullable JavaType result, boolean tests) {
    int arity = frame.lambdas.arityOf(given(0));
    List<JavaType> parameters = arity >= 2 ? List.of(item, Value.DOUBLE.boxed()) : List.of(item);
    if (arguments.size() > 1
        || (arity > 2 && !(given(0) instanceof Expr.Lambda && frame.known.isFixed(list.path())))) {
      throw new Untranslatable(
          "A callback that takes the whole array, or a 'this',",
          "Put the array in a constant, and use that in the callback.");
    } else if (arity > 2 && given(0) instanceof Expr.Lambda it) {
      frame.bind(it.function().parameters().get(2).variable(), list, false);
      return frame.lambdas.lambda(
          it.function().withParameters(it.function().parameters().subList(0, 2)),
          Signature.plain("", parameters, result),
          tests);
    }
    return function(0, parameters, result, tests);
  }

  /**
   * A predicate has narrowed the items that are left, which matters where it has ruled a nothing or
   * a class out.
   */
  private Value filtered(Value kept) {
    JavaType type = result(Library.LIST);
    JavaType narrowed = type.arguments().get(0);
    boolean changes =
        narrowed.state() != item.state()
            || (!narrowed.equals(item)
                && (item.equals(Value.ANY)
                    || (frame.plan.isSubtype(narrowed, item)
                        && !(frame.plan.formOf(narrowed) instanceof Form.Data
                            && frame.structures.hasAllOf(item, narrowed)))));
    return changes ? frame.containers.copy(kept, type) : kept;
  }

  static Value mapping(Frame frame, String name, Value list, Value change, JavaType type) {
    JavaType to = type.arguments().get(0);
    return frame.containers.fresh(
        frame.arrays.explicit(to).isEmpty() && name.equals("map")
            ? frame.callStatic(type, JsArrays.class, name, list, change)
            : frame.call(
                type,
                "$T.<$T, $T>$L($L)",
                JsArrays.class,
                list.type().arguments().get(0),
                to,
                name,
                List.of(list, change)));
  }

  private Value reduce(String name) {
    JavaType sum = arguments.size() == 1 ? item : result().boxed();
    int arity = frame.lambdas.arityOf(given(0));
    if (arity > 3) {
      throw new Untranslatable(
          "A callback that takes the whole array",
          "Put the array in a constant, and use that in the callback.");
    }
    Value add =
        function(
            0,
            arity == 3 ? List.of(sum, item, Value.DOUBLE.boxed()) : List.of(sum, item),
            sum,
            false);
    if (arguments.size() == 1) {
      return runtime(sum, name, list, add);
    }
    Value start = frame.order.perhaps(() -> argument(1, sum));
    return frame.arrays.explicit(sum).isEmpty()
        ? runtime(sum, name, list, add, start)
        : frame.call(
            sum, "$T.<$T, $T>$L($L)", JsArrays.class, item, sum, name, List.of(list, add, start));
  }
}
