package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.JsArrays;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.context.SideEffects;
import dev.ts2java.translator.generate.context.Sums;
import dev.ts2java.translator.generate.conversions.JdkCollections;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Streams;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the methods of arrays as the JDK's streams and lists have them, where that means the same.
 *
 * <p>A stream takes each item through all its steps, where JavaScript finishes one step for all
 * items. So a step only joins the stream before it where all their callbacks are pure.
 */
final class ArrayStreams extends BuiltInCall {
  private final JdkCollections jdk;
  private final Value list;
  private final JavaType item;
  private final boolean pure;

  ArrayStreams(Frame frame, Expr.Call node, @Nullable JavaType wanted, Value list) {
    super(frame, node, wanted);
    this.jdk = jdk();
    this.list = list;
    this.item = list.type().arguments().get(0);
    this.pure = jdk.facts().isPure(node.span());
  }

  /** Null where only the runtime has the method. */
  @Nullable Value call(BuiltIn which) {
    if (!jdk.isDense(item) || !isPlain(item) || spreads()) {
      return null;
    }
    return switch (which) {
      case ARRAY_INCLUDES -> search("contains", Value.BOOLEAN);
      case ARRAY_INDEX_OF, ARRAY_LAST_INDEX_OF -> search(which.jsName(), Value.INT);
      case ARRAY_JOIN -> joined();
      case ARRAY_SLICE -> sliced();
      case ARRAY_SORT, ARRAY_TO_SORTED -> sorted(which == BuiltIn.ARRAY_TO_SORTED);
      case ARRAY_REDUCE -> takes(2, 2) ? reduced() : null;
      default -> takes(1, 1) ? visited(which) : null;
    };
  }

  /** The Nullness Checker infers no annotation through a chain of generic calls. */
  private static boolean isPlain(JavaType type) {
    return type.marks().isEmpty()
        && type.base() != Library.VOID
        && type.arguments().stream().allMatch(ArrayStreams::isPlain);
  }

  /** Whether the first of so many arguments is a callback that needs no index. */
  private boolean takes(int count, int parameters) {
    return arguments.size() == count
        && jdk.facts().isSteady(node.span())
        && (given(0) instanceof Expr.Lambda
            || given(0) instanceof Expr.Named
            || given(0) instanceof Expr.BuiltIn
            || (given(0) instanceof Expr.Read it
                && frame.valueOf(it.variable()).isFixed()
                && shapes.signatureOf(frame.valueOf(it.variable()).type()) != null))
        && lambdas().arityOf(given(0)) <= parameters
        && !takesRest(given(0));
  }

  private boolean takesRest(Expr callback) {
    Function known =
        callback instanceof Expr.Lambda it
            ? it.function()
            : callback instanceof Expr.Named it ? frame.program.placed(it).function() : null;
    return known != null && known.parameters().stream().anyMatch(Function.Parameter::rest);
  }

  private @Nullable Value visited(BuiltIn which) {
    return switch (which) {
      case ARRAY_SOME -> stream().call(effect(), Value.BOOLEAN, "anyMatch", test());
      case ARRAY_EVERY -> stream().call(effect(), Value.BOOLEAN, "allMatch", test());
      case ARRAY_FIND ->
          jdk.isNeverNull(item) && !item.state().wraps()
              ? filtered().call(Effect.OPAQUE, item.in(NullState.OPTIONAL), "findFirst")
              : null;
      case ARRAY_FILTER ->
          result(Library.LIST).arguments().get(0).equals(item)
                  && !(given(0) instanceof Expr.BuiltIn
                      && jdk.facts().mayHoldMissingGroups(frame.place.file()))
              ? collected(filtered())
              : null;
      case ARRAY_MAP, ARRAY_FLAT_MAP -> mapped(which == BuiltIn.ARRAY_FLAT_MAP);
      default -> null;
    };
  }

  private Value test() {
    return function(0, List.of(item), Value.BOOLEAN, true);
  }

  private Effect effect() {
    return pure ? Effect.OPAQUE : Effect.WRITES;
  }

  private static JavaType streamOf(JavaType item) {
    return Java.type(Stream.class, item);
  }

  /** The stream that the list has just been collected from, if its steps are pure; else null. */
  private @Nullable Value pipeline() {
    Value stream = Streams.behind(list);
    return stream != null && Streams.isPure(stream) && stream.type().equals(streamOf(item))
        ? stream
        : null;
  }

  private Value stream() {
    return stream(pure);
  }

  private Value stream(boolean joins) {
    Value earlier = joins ? pipeline() : null;
    Value source =
        joins
                && list.code() instanceof JavaExpr.New copy
                && copy.arguments().size() == 1
                && copy.arguments().get(0).type().arguments().equals(List.of(item))
                && !(copy.arguments().get(0).code() instanceof JavaExpr.Call it
                    && it.name().equals("keySet"))
            ? copy.arguments().get(0)
            : list;
    return earlier != null ? earlier : Streams.of(source, item);
  }

  private Value filtered() {
    return stream().call(effect(), streamOf(item), "filter", test());
  }

  private Value collected(Value stream) {
    JavaType type = listOf(stream.type().arguments().get(0));
    if (jdk.isConstant(node.span())) {
      return stream.call(Effect.OPAQUE, type, "toList");
    }

    return stream
        .call(
            Effect.OPAQUE,
            type,
            "collect",
            Java.callStatic(Effect.OPAQUE, Value.ANY, Collectors.class, "toList"))
        .fresh();
  }

  private @Nullable Value mapped(boolean flattens) {
    JavaType type = result(Library.LIST);
    JavaType to = type.arguments().get(0);
    if (!isPlain(to)) {
      return null;
    }
    Value change =
        function(0, List.of(item), flattens ? type.with(JavaType.Flag.OR_ITEM) : to, false);
    if (!flattens) {
      return collected(step("map", change, to));
    }
    Value sole = Streams.soleResultOf(change);
    if (sole != null && showsItsType(sole)) {
      JavaExpr.Lambda lambda = (JavaExpr.Lambda) change.code();
      Value inner = Streams.behind(sole);
      Value items = inner != null ? inner : Streams.of(sole, to);
      Value each = Java.lambda(lambda.parameters(), List.of(new JavaStmt.Return(items)));
      return collected(stream().call(effect(), streamOf(to), "flatMap", each));
    }
    Value items = Value.of(Value.ANY, new JavaExpr.MethodRef(Java.classOf(List.class), "stream"));
    return collected(step("map", change, type).call(Effect.OPAQUE, streamOf(to), "flatMap", items));
  }

  private Value step(String name, Value change, JavaType to) {
    Value step = stream().call(effect(), streamOf(to), name, change);
    Value sole = Streams.soleResultOf(change);
    return shapes.explicit(to).isEmpty() || (sole != null && showsItsType(sole))
        ? step
        : step.withTypes(to);
  }

  /** Whether javac finds the type that a value has here, and no subtype of it. */
  private static boolean showsItsType(Value value) {
    JavaExpr code = value.code();
    JavaType type = value.type();
    if (code instanceof JavaExpr.New it) {
      return it.type().equals(type) && it.inference() != JavaExpr.Inference.HERE;
    } else if (code instanceof JavaExpr.Read it) {
      return it.local().type().equals(type);
    }
    return (type.base() == Library.LIST || type.base() == Library.MAP)
        && (code instanceof JavaExpr.Member
            || (code instanceof JavaExpr.Call it
                && it.home() == null
                && it.typeArguments().isEmpty()));
  }

  private @Nullable Value reduced() {
    JavaType sum = result().boxed();
    boolean joins = pure && !SideEffects.in(given(1));
    Function add = given(0) instanceof Expr.Lambda it ? it.function() : null;
    Expr term = add != null && sum.equals(Value.DOUBLE.boxed()) ? Sums.termOf(add) : null;
    if (add == null || term == null) {
      return sum.equals(item) && !(item.base() instanceof JavaType.Variable)
          ? stream(joins)
              .call(
                  effect(),
                  sum,
                  "reduce",
                  argument(1, sum),
                  function(0, List.of(sum, item), sum, false))
          : null;
    }
    Value adding = Value.of(Value.ANY, new JavaExpr.MethodRef(Java.classOf(Double.class), "sum"));
    Value source = stream(joins);
    Variable each = add.parameters().get(1).variable();
    JavaType numbers = Java.type(DoubleStream.class);
    if (!(term instanceof Expr.Read read
        && read.variable().id() == each.id()
        && item.equals(sum))) {
      Value number =
          lambdas()
              .of(
                  each.name(),
                  item,
                  it -> {
                    frame.bind(each, it);
                    return operators().number(expressions().of(term));
                  });
      source = source.call(effect(), numbers, "mapToDouble", number);
    } else if (source.code() instanceof JavaExpr.Call it && it.name().equals("map")) {
      source = it.receiver().call(it.effect(), numbers, "mapToDouble", it.arguments());
    } else {
      return source.call(Effect.OPAQUE, sum, "reduce", argument(1, sum), adding);
    }
    // DoubleStream.sum() rounds otherwise than a loop does.
    return source.call(Effect.OPAQUE, Value.DOUBLE, "reduce", argument(1, Value.DOUBLE), adding);
  }

  private @Nullable Value search(String name, JavaType result) {
    if (arguments.size() != 1 || !jdk.comparesByEquals(item)) {
      return null;
    }
    TypeUse sought = given(0).valueType();
    boolean fits =
        !sought.admitsNothing()
            && !(given(0) instanceof Expr.Index)
            && (plan.of(sought.type()).equals(item)
                || (given(0) instanceof Expr.Constant it
                    && it.value() instanceof String
                    && item.equals(Value.STRING)));
    return fits ? list.call(Effect.READS, result, name, argument(0, item)) : null;
  }

  private @Nullable Value joined() {
    if (!item.equals(Value.STRING)
        || (jdk.facts().mayHoldMissingGroups(frame.place.file()) && !joinsTexts())
        || !(arguments.isEmpty() || given(0) instanceof Expr.Constant)) {
      return null;
    }
    Value separator = arguments.isEmpty() ? Value.constant(",") : argument(0, Value.STRING);
    Value stream = Streams.behind(list);
    return stream == null || !stream.type().equals(streamOf(item))
        ? Java.callStatic(Effect.READS, Value.STRING, String.class, "join", separator, list.alone())
        : stream.call(
            Effect.OPAQUE,
            Value.STRING,
            "collect",
            Java.callStatic(
                Effect.OPAQUE,
                Value.ANY,
                Collectors.class,
                "joining",
                "".equals(separator.constant()) ? List.of() : List.of(separator)));
  }

  /** Whether the items have just been put together, so that none is a missing group. */
  private boolean joinsTexts() {
    Value stream = Streams.behind(list);
    Value text =
        stream != null && stream.code() instanceof JavaExpr.Call it && it.name().equals("map")
            ? Streams.soleResultOf(it.arguments().get(0))
            : null;
    return text != null && text.code() instanceof JavaExpr.Binary;
  }

  private @Nullable Value sliced() {
    if (arguments.isEmpty()) {
      return containers().copy(list);
    }
    Value stream = pipeline();
    long from = positionAt(0);
    long to = arguments.size() == 1 ? from : positionAt(1);
    if (stream == null || from < 0 || to < from) {
      return null;
    }
    stream = from == 0 ? stream : counted(stream, "skip", from);
    return collected(arguments.size() == 1 ? stream : counted(stream, "limit", to - from));
  }

  /** An argument that is a whole constant; else a negative number. */
  private long positionAt(int position) {
    return given(position) instanceof Expr.Constant it
            && it.value() instanceof Double number
            && number == number.intValue()
        ? number.intValue()
        : -1;
  }

  private static Value counted(Value stream, String step, long count) {
    return stream.call(Effect.OPAQUE, stream.type(), step, Value.constant((double) count));
  }

  private @Nullable Value sorted(boolean copies) {
    Comparators.Order order =
        arguments.size() == 1 && given(0) instanceof Expr.Lambda it && pure
            ? new Comparators(frame, item).of(it.function())
            : arguments.isEmpty()
                    && item.equals(Value.STRING)
                    && !jdk.facts().mayHoldMissingGroups(frame.place.file())
                ? new Comparators.Order(null, true, 1)
                : null;
    if (order == null) {
      return null;
    }
    Value comparator = order.comparator();
    if (order.isTotal() && (copies || list.isFresh())) {
      List<Value> passed = comparator == null ? List.of() : List.of(comparator);
      return collected(stream(true).call(Effect.OPAQUE, streamOf(item), "sorted", passed));
    } else if (comparator == null || order.keys() == 1) {
      return null;
    }
    Value target = copies ? containers().copy(list) : list;
    Value sorted = Java.callStatic(list.type(), JsArrays.class, "sortWith", target, comparator);
    return target.isFresh() ? sorted.fresh() : sorted;
  }
}
