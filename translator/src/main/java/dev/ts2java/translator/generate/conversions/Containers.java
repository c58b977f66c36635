package dev.ts2java.translator.generate.conversions;

import dev.ts2java.frontend.diagnostics.Difference;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.Each;
import dev.ts2java.runtime.js.JsArrays;
import dev.ts2java.runtime.js.JsMaps;
import dev.ts2java.runtime.js.Promises;
import dev.ts2java.runtime.js.Uint8Array;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes and copies containers, and converts between lists, tuples, maps and promises whose parts
 * have different Java types.
 */
public final class Containers extends ConversionPart {

  public Containers(Frame frame) {
    super(frame);
  }

  /** Null where it cannot be converted. */
  public @Nullable Value converted(Value value, JavaType target) {
    List<JavaType> own = value.type().arguments();
    List<JavaType> wanted = target.arguments();
    if (plan.formOf(value.type()) instanceof Form.Tuple
        && (target.base() == Library.LIST || plan.formOf(target) instanceof Form.Tuple)
        && !value.isFresh()
        && frame.program.facts.values().mayBeCompared(frame.place)) {
      frame.program.diagnostics.report(Difference.COPIED_TUPLE.at(frame.place));
    }
    if (NullableOptionals.areIn(target) && !NullableOptionals.areIn(value.type())) {
      return new NullableOptionals(frame).toGeneric(value, target);
    } else if (target.base() == Library.ITERABLE || target.base() == Library.ITERATOR) {
      return iterables().converted(value, target, this::change);
    } else if (value.is(Library.BYTES) && target.base() == Library.SHARED_UINT8_ARRAY) {
      return Java.callStatic(Effect.READS, target, Uint8Array.class, "wrap", value);
    } else if (plan.formOf(target) instanceof Form.Tuple tuple) {
      return asTuple(value, target, tuple);
    } else if (target.base() == Library.LIST && !value.is(Library.LIST)) {
      return iterables().isIterable(value)
          ? coercions().plain(iterables().itemsOf(value), target)
          : null;
    } else if (target.base() == Library.MAP
        && wanted.get(0).equals(Value.STRING)
        && plan.formOf(value.type()) instanceof Form.Data) {
      return dynamicValues().to(value, target);
    } else if (!target.base().equals(value.type().base())
        || wanted.isEmpty()
        || value.is(Library.ASYNC_ITERATOR)
        || value.is(Library.ENTRY)) {
      return null;
    }
    JavaType from = own.get(own.size() - 1);
    JavaType to = wanted.get(wanted.size() - 1);
    if (value.is(Library.ITERATION)) {
      return value.call(Effect.OPAQUE, target, "map", change(from, to)).withTypes(to);
    } else if (value.is(Library.FUTURE)) {
      return Java.callStatic(Effect.OPAQUE, target, Promises.class, "view", value, change(from, to))
          .withTypes(from, to);
    } else if (IntStream.range(0, own.size()).allMatch(i -> holds(wanted.get(i), own.get(i)))) {
      return Java.callStatic(
              Effect.OPAQUE,
              target,
              value.is(Library.LIST) ? JsArrays.class : JsMaps.class,
              "covariant",
              value)
          .withTypes(wanted);
    } else if ((value.is(Library.SET) || value.is(Library.MAP))
        && own.get(0).equals(Value.ANY)
        && IntStream.range(0, own.size())
            .allMatch(
                i ->
                    own.get(i).equals(wanted.get(i))
                        || (own.get(i).equals(Value.ANY) && isHeldAsAny(wanted.get(i))))) {
      // As from "new Map()". A view would give up the identity of the keys.
      return dynamicValues().unchecked(value, target);
    } else if (value.is(Library.LIST) && value.isFresh()) {
      return copy(value, target);
    } else if (value.is(Library.SET)
        || (value.is(Library.MAP) && !own.get(0).equals(wanted.get(0)))) {
      return null;
    }
    List<Value> arguments = new ArrayList<>(List.of(value, change(from, to)));
    if (!(plan.formOf(from.content()) instanceof Form.Data)
        || from.content().equals(to.content())) {
      arguments.add(change(to, from));
    }
    return Java.callStatic(
            Effect.OPAQUE,
            target,
            value.is(Library.LIST) ? JsArrays.class : JsMaps.class,
            "view",
            arguments)
        .withTypes(Stream.concat(own.stream(), Stream.of(to)).toList());
  }

  /** Whether a value of type any that fits a type in TypeScript is of its Java type too. */
  private boolean isHeldAsAny(JavaType type) {
    return type.equals(Value.ANY)
        || type.equals(Value.STRING)
        || type.equals(Value.DOUBLE.boxed())
        || type.equals(Value.BOOLEAN.boxed())
        || type.base() instanceof JavaType.Variable
        || (type.state() == NullState.PLAIN
            && plan.formOf(type) instanceof Form.Data it
            && it.kind() == Form.Kind.CLASS);
  }

  /** Whether the values of one type are, as they are, values of another. */
  private boolean holds(JavaType wide, JavaType narrow) {
    if (wide.equals(narrow) || wide.equals(Value.ANY)) {
      return true;
    } else if (wide.state().wraps()
        || narrow.state().wraps()
        || (narrow.state() != NullState.PLAIN && wide.state() != narrow.state())) {
      return false;
    }
    return plan.isSubtype(narrow.content(), wide.content());
  }

  /** A new list of the same items in another Java type. */
  public Value copy(Value list, JavaType type) {
    JavaType from = list.type().arguments().get(0);
    // What "map" gives has the class of its source.
    return mapping(
        "map",
        plan.extendsArray() ? copy(list) : list,
        change(from, type.arguments().get(0)),
        type);
  }

  /** A lambda that converts its argument. */
  public Value change(JavaType from, JavaType to) {
    return lambdas()
        .of("it", from, it -> coercions().targeted(coercions().to(expressions().usable(it), to)));
  }

  /** A tuple of its own with the same items. */
  public Value copyOfTuple(Value value, JavaType target) {
    return Objects.requireNonNull(converted(value.fresh(), target));
  }

  /** A tuple that nothing writes to can be copied. */
  private @Nullable Value asTuple(Value value, JavaType target, Form.Tuple tuple) {
    boolean changes =
        !tuple.changes().written().isEmpty()
            || (plan.formOf(value.type()) instanceof Form.Tuple it
                && !it.changes().written().isEmpty());
    if (changes && !value.is(Library.ENTRY) && !value.isFresh()) {
      return null;
    } else if (tuple.items().stream().anyMatch(it -> it.role() == Form.Role.REST)) {
      return new RestTuples(frame).from(value, target, tuple);
    }
    return frame.prelude.around(
        () -> {
          Expr whole = frame.named(frame.prelude.store("entry", value));
          int count =
              plan.formOf(value.type()) instanceof Form.Tuple it
                  ? Math.min(it.items().size(), tuple.items().size())
                  : tuple.items().size();
          Span span = frame.place;
          return expressions()
              .of(
                  new Expr.ArrayOf(
                      span,
                      IntStream.range(0, count)
                          .<Expr>mapToObj(
                              i ->
                                  new Expr.Index(
                                      span,
                                      whole,
                                      new Expr.Constant(span, (double) i, null),
                                      tuple.items().get(i).type().state().admitsUndefined()))
                          .toList(),
                      DataType.Scalar.ANYTHING),
                  target);
        });
  }

  /** A list of its own, unless it has just been made. */
  public Value copy(Value list) {
    return list.isFresh() ? list : instance(list.type(), ArrayList.class, List.of(list)).fresh();
  }

  /** A list of some items that nothing changes. */
  public Value toRead(List<Value> run, JavaType type) {
    return jdk().isNeverNull(type.arguments().get(0))
        ? jdk().listOf(List.copyOf(run), type)
        : listOf(run, type);
  }

  /** A new list of some items. */
  public Value listOf(List<Value> run, JavaType type) {
    JavaType item = type.arguments().get(0);
    if (jdk().isNeverNull(item)) {
      Value items = toRead(run, type);
      return copy(shapes.signatureOf(item) == null ? items.targeted() : items);
    }
    // A lone null would be taken for the array of the arguments.
    List<Value> items =
        run.size() == 1 && isNullLiteral(run.get(0))
            ? List.of(Java.cast(item, run.get(0)))
            : List.copyOf(run);
    return Java.callStatic(Effect.READS, type, JsArrays.class, "of", items)
        .withTypes(shapes.explicit(item), JavaExpr.Inference.FROM_TARGET)
        .fresh();
  }

  private static boolean isNullLiteral(Value value) {
    return value.code() instanceof JavaExpr.Conditional it
        ? isNullLiteral(it.whenTrue()) && isNullLiteral(it.whenFalse())
        : value.code() instanceof JavaExpr.Sequence it
            ? isNullLiteral(it.value())
            : value.code().equals(Value.NULL.code());
  }

  /** A new list of what a lambda gives for each item, by {@code map} or {@code flatMap}. */
  public Value mapping(String name, Value list, Value change, JavaType type) {
    JavaType to = type.arguments().get(0);
    Value mapped = Java.callStatic(Effect.WRITES, type, Each.class, name, list, change);
    return (shapes.explicit(to).isEmpty() && name.equals("map")
            ? mapped
            : mapped.withTypes(list.type().arguments().get(0), to))
        .fresh();
  }

  /** A new object of a class of the JDK or the runtime, with the type arguments of a type. */
  public Value instance(JavaType type, Class<?> made, List<Value> arguments) {
    return instance(type, new JavaType.Platform(made), arguments, Effect.OPAQUE);
  }

  public Value instance(JavaType type, JavaType.Base made, List<Value> arguments, Effect effect) {
    boolean inferred =
        !type.arguments().isEmpty()
            && (arguments.isEmpty()
                || type.arguments().stream().allMatch(it -> shapes.explicit(it).isEmpty()));
    return Value.of(
        type,
        new JavaExpr.New(
            new JavaType(made, type.arguments(), List.of()),
            inferred ? JavaExpr.Inference.FROM_TARGET : JavaExpr.Inference.NOWHERE,
            arguments,
            effect));
  }
}
