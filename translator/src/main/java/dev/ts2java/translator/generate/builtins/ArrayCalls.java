package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.ArraySearch;
import dev.ts2java.runtime.js.Each;
import dev.ts2java.runtime.js.JsArrays;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.conversions.Iterables;
import dev.ts2java.translator.generate.expressions.Elements;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the methods of arrays. */
final class ArrayCalls extends BuiltInCall {
  private static final Set<BuiltIn> CHANGING =
      EnumSet.of(
          BuiltIn.ARRAY_PUSH,
          BuiltIn.ARRAY_UNSHIFT,
          BuiltIn.ARRAY_POP,
          BuiltIn.ARRAY_SHIFT,
          BuiltIn.ARRAY_SPLICE,
          BuiltIn.ARRAY_SORT,
          BuiltIn.ARRAY_REVERSE,
          BuiltIn.ARRAY_FILL,
          BuiltIn.ARRAY_COPY_WITHIN);
  private static final double END = Double.POSITIVE_INFINITY;

  private final boolean ofTuple;
  private final Value list;

  private final JavaType item;

  private ArrayCalls(
      Frame frame, Expr.Call node, @Nullable JavaType wanted, Value list, boolean ofTuple) {
    super(frame, node, wanted);
    this.ofTuple = ofTuple;
    this.list = list;
    this.item = list.type().arguments().get(0);
  }

  /** A callback that takes the whole array reads it from a variable. */
  static Value call(
      Frame frame, Expr.Call node, @Nullable JavaType wanted, Value owner, BuiltIn which) {
    Value items = new Iterables(frame).itemsOf(owner);
    return frame.prelude.around(
        () ->
            new ArrayCalls(
                    frame,
                    node,
                    wanted,
                    wholeOf(node) == null ? items : frame.prelude.store("items", items),
                    !owner.is(Library.LIST))
                .call(which));
  }

  /** The parameter in which a callback takes the whole array, if it has one. */
  private static Function.@Nullable Parameter wholeOf(Expr.Call node) {
    BuiltIn which =
        BuiltIn.method(
            BuiltIn.Owner.ARRAY, node.callee() instanceof Expr.Property it ? it.name() : "");
    int position = which.isOneOf(BuiltIn.ARRAY_REDUCE, BuiltIn.ARRAY_REDUCE_RIGHT) ? 3 : 2;
    return !which.isOneOf(
                BuiltIn.ARRAY_PUSH, BuiltIn.ARRAY_UNSHIFT, BuiltIn.ARRAY_CONCAT, BuiltIn.ARRAY_FILL)
            && !node.arguments().isEmpty()
            && node.arguments().get(0) instanceof Expr.Lambda it
            && it.function().parameters().size() > position
        ? it.function().parameters().get(position)
        : null;
  }

  private Value call(BuiltIn which) {
    String name = which.jsName();
    if (CHANGING.contains(which) && ofTuple) {
      throw Refusal.TUPLE_CHANGE.of(name);
    }
    Value own = ofTuple ? null : new ArrayStreams(frame, node, wanted(), list).call(which);
    if (own != null) {
      return own;
    }
    Elements elements = elements();
    return switch (which) {
      case ARRAY_PUSH, ARRAY_UNSHIFT ->
          arguments.size() == 1 && !(given(0) instanceof Expr.Spread)
              ? runtime(Value.DOUBLE, name, passed(list, item))
              : runtime(Value.DOUBLE, name + "All", list, arrays().toRead(arguments, list.type()));
      case ARRAY_POP, ARRAY_SHIFT, ARRAY_AT ->
          elements.orUndefined(item, JsArrays.class, name, passed(list, Value.DOUBLE));
      case ARRAY_SLICE -> fresh(name, passedOr(list, 0, END));
      case ARRAY_SPLICE ->
          arguments.size() < 3
              ? fresh(name, passedOr(list, 0, 0))
              : fresh(
                  name,
                  list,
                  argument(0, Value.DOUBLE),
                  argument(1, Value.DOUBLE),
                  arrays().toRead(arguments.subList(2, arguments.size()), list.type()));
      case ARRAY_TO_SPLICED ->
          fresh(
              name,
              list,
              argument(0, Value.DOUBLE),
              arguments.size() < 2 ? Value.constant(END) : orDefault(1, 0.0, Value.DOUBLE),
              arrays()
                  .list(
                      arguments.subList(Math.min(2, arguments.size()), arguments.size()),
                      list.type()));
      case ARRAY_COPY_WITHIN -> same(runtime(list.type(), name, passedOr(list, 0, 0, END)));
      case ARRAY_TO_REVERSED, ARRAY_WITH -> fresh(name, passed(list, Value.DOUBLE, item));
      case ARRAY_REVERSE -> same(runtime(list.type(), name, list));
      case ARRAY_FILL -> same(runtime(list.type(), name, thenPositions(argument(0, item), 0, END)));
      case ARRAY_SORT -> same(sorted(name));
      case ARRAY_TO_SORTED -> sorted(name).fresh();
      case ARRAY_JOIN ->
          arguments.isEmpty()
              ? runtime(Value.STRING, name, list)
              : runtime(Value.STRING, name, list, orDefault(0, ",", Value.STRING));
      case ARRAY_TO_STRING -> runtime(Value.STRING, "join", list);
      case ARRAY_INDEX_OF, ARRAY_LAST_INDEX_OF ->
          runtime(Value.DOUBLE, name, thenPositions(sought(), 0));
      case ARRAY_INCLUDES -> runtime(Value.BOOLEAN, name, thenPositions(sought(), 0));
      case ARRAY_CONCAT -> concat();
      case ARRAY_FLAT -> flat();
      case ARRAY_VALUES -> list;
      case ARRAY_KEYS, ARRAY_ENTRIES -> indexed(which);
      case ARRAY_FOR_EACH -> runtime(Value.VOID, name, list, visitor(null, false));
      case ARRAY_SOME, ARRAY_EVERY ->
          runtime(Value.BOOLEAN, name, list, visitor(Value.BOOLEAN, true));
      case ARRAY_FIND_INDEX, ARRAY_FIND_LAST_INDEX ->
          runtime(Value.DOUBLE, name, list, visitor(Value.BOOLEAN, true));
      case ARRAY_FIND, ARRAY_FIND_LAST ->
          elements.orUndefined(item, ArraySearch.class, name, list, visitor(Value.BOOLEAN, true));
      case ARRAY_FILTER ->
          given(0) instanceof Expr.BuiltIn it
                  && it.which() == BuiltIn.GLOBAL_BOOLEAN
                  && item.equals(Value.STRING)
              ? Java.callStatic(list.type(), Each.class, "nonEmpty", list).fresh()
              : filtered(fresh(name, list, visitor(Value.BOOLEAN, true)));
      case ARRAY_MAP ->
          containers()
              .mapping(
                  name,
                  list,
                  visitor(result(Library.LIST).arguments().get(0), false),
                  result(Library.LIST));
      case ARRAY_FLAT_MAP ->
          containers()
              .mapping(
                  name,
                  list,
                  visitor(result(Library.LIST).with(JavaType.Flag.OR_ITEM), false),
                  result(Library.LIST));
      case ARRAY_REDUCE, ARRAY_REDUCE_RIGHT -> reduce(name);
      default -> throw unknown(which);
    };
  }

  /** The list, a value, and the positions that are given, each with what undefined stands for. */
  /** Anything can be looked for, but a function takes its type from the list. */
  private Value sought() {
    return given(0) instanceof Expr.Lambda || given(0) instanceof Expr.Named
        ? argumentAsObject(0, item.content())
        : argument(0, Value.ANY);
  }

  private Value[] thenPositions(Value first, double... defaults) {
    List<Value> all = new ArrayList<>(List.of(list, first));
    for (int i = 1; i < arguments.size(); i++) {
      all.add(orDefault(i, defaults[i - 1], Value.DOUBLE));
    }
    return all.toArray(Value[]::new);
  }

  private Value runtime(JavaType type, String name, Value... passed) {
    return Java.callStatic(type, homeOf(BuiltIn.method(BuiltIn.Owner.ARRAY, name)), name, passed);
  }

  private static Class<?> homeOf(BuiltIn method) {
    return switch (method) {
      case ARRAY_INDEX_OF,
          ARRAY_LAST_INDEX_OF,
          ARRAY_INCLUDES,
          ARRAY_SOME,
          ARRAY_EVERY,
          ARRAY_FIND,
          ARRAY_FIND_INDEX,
          ARRAY_FIND_LAST,
          ARRAY_FIND_LAST_INDEX ->
          ArraySearch.class;
      case ARRAY_REDUCE, ARRAY_REDUCE_RIGHT, ARRAY_FILTER, ARRAY_FOR_EACH -> Each.class;
      default -> JsArrays.class;
    };
  }

  private Value fresh(String name, Value... passed) {
    return runtime(list.type(), name, passed).fresh();
  }

  /** The result of a method that returns its own array. */
  private Value same(Value result) {
    return list.isFresh() ? result.fresh() : result;
  }

  private Value sorted(String name) {
    return arguments.isEmpty()
        ? runtime(list.type(), name, list)
        : runtime(list.type(), name, list, function(0, List.of(item, item), Value.DOUBLE, false));
  }

  /** An argument that is an array adds its items, and any other itself. */
  /** What an argument of {@code concat} adds. Each side of a choice may be an array or an item. */
  private Value itemsIn(Expr argument, JavaType type) {
    if (argument instanceof Expr.Conditional it) {
      return joins()
          .either(
              operators().condition(it.condition()),
              () -> itemsIn(it.whenTrue(), type),
              () -> itemsIn(it.whenFalse(), type),
              type);
    }
    JavaType wanted = argument instanceof Expr.ArrayOf ? type : type.arguments().get(0);
    return iterables().itemsOrItself(expressions().of(argument, wanted), type);
  }

  private Value concat() {
    JavaType type = result(Library.LIST);
    List<Value> parts =
        new ArrayList<>(List.of(list.type().equals(type) ? list : containers().copy(list, type)));
    for (Expr argument : arguments) {
      parts.add(
          argument instanceof Expr.Spread it
              ? flattened(iterables().itemsOf(expressions().present(it.operand())), type)
              : itemsIn(argument, type));
    }
    return Java.callStatic(Effect.READS, type, JsArrays.class, "concat", parts)
        .withTypes(shapes.explicit(type.arguments().get(0)))
        .fresh();
  }

  private Value flat() {
    JavaType type = result(Library.LIST);
    double depth =
        arguments.isEmpty()
            ? 1
            : given(0) instanceof Expr.Constant it && it.value() instanceof Double number
                ? number
                : Double.NaN;
    Value rest = list;
    while (depth >= 2 && isList(rest.type().arguments().get(0))) {
      rest = flattened(rest, rest.type().arguments().get(0));
      depth--;
    }
    JavaType inner = rest.type().arguments().get(0);
    if (depth == 1
        || (depth > 1
            && inner.equals(type.arguments().get(0))
            && !inner.equals(Value.ANY)
            && shapes.membersOf(inner.content()).isEmpty())) {
      return depth > 1 ? containers().copy(rest) : flattened(rest, type);
    }
    Value all =
        Java.callStatic(
                listOf(Value.ANY),
                JsArrays.class,
                "flat",
                rest,
                Double.isNaN(depth) ? orDefault(0, 1.0, Value.DOUBLE) : Value.constant(depth))
            .fresh();
    return coercions().to(all, type);
  }

  private static boolean isList(JavaType type) {
    return type.base() == Library.LIST && type.state() == NullState.PLAIN;
  }

  /** Takes one level off, where the items may be arrays, tuples or neither. */
  private Value flattened(Value nested, JavaType type) {
    JavaType from = nested.type().arguments().get(0);
    if (from.equals(type)) {
      return Java.callStatic(Effect.READS, type, JsArrays.class, "flat", nested)
          .withTypes(type.arguments().get(0))
          .fresh();
    }
    Variable each = frame.program.variable("it");
    return containers()
        .mapping(
            "flatMap",
            nested,
            lambdas()
                .lambda(
                    Function.returning(List.of(each), new Expr.Read(node.span(), each)),
                    Signature.plain("", List.of(from), type.with(JavaType.Flag.OR_ITEM)),
                    false),
            type);
  }

  private Value indexed(BuiltIn which) {
    JavaType index = Value.DOUBLE.boxed();
    JavaType made = which == BuiltIn.ARRAY_KEYS ? index : JavaType.of(Library.ENTRY, index, item);
    return isIterated() && !list.isFresh()
        ? itemsOf(list, JsArrays.class, which, made)
        : runtime(listOf(made), which.jsName(), list).fresh();
  }

  /** The callback, which is given the index too if it takes it. */
  private Value visitor(@Nullable JavaType result, boolean tests) {
    if (arguments.size() > 1) {
      throw form();
    }
    return callback(List.of(item), result, tests);
  }

  /** The whole array is no parameter in Java: the callback reads it from a variable. */
  private Value callback(List<JavaType> first, @Nullable JavaType result, boolean tests) {
    int arity = lambdas().arityOf(given(0));
    List<JavaType> parameters =
        arity > first.size()
            ? Stream.concat(first.stream(), Stream.of(Value.DOUBLE.boxed())).toList()
            : first;
    Function.Parameter whole = wholeOf(node);
    if (whole != null && given(0) instanceof Expr.Lambda it) {
      frame.bind(whole.variable(), list);
      return lambdas()
          .lambda(
              it.function()
                  .withParameters(it.function().parameters().subList(0, parameters.size())),
              Signature.plain("", parameters, result),
              tests);
    } else if (arity > parameters.size()) {
      throw form();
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
                    || (plan.isSubtype(narrowed, item)
                        && !(plan.formOf(narrowed) instanceof Form.Data
                            && shapes.hasAllOf(item, narrowed)))));
    return changes ? containers().copy(kept, type) : kept;
  }

  private Value reduce(String name) {
    JavaType sum = arguments.size() == 1 ? item : result().boxed();
    Value add = callback(List.of(sum, item), sum, false);
    if (arguments.size() == 1) {
      return runtime(sum, name, list, add);
    }
    Value start = argument(1, sum);
    return Java.callStatic(Effect.WRITES, sum, Each.class, name, list, add, start)
        .withTypes(
            List.of(item, sum),
            shapes.explicit(sum).isEmpty()
                ? JavaExpr.Inference.FROM_ARGUMENTS
                : JavaExpr.Inference.NOWHERE);
  }
}
