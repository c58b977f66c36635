package dev.ts2java.translator.emit.code;

import com.palantir.javapoet.CodeBlock;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.JsArrays;
import dev.ts2java.runtime.js.JsMaps;
import dev.ts2java.runtime.js.Promises;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts between lists, tuples, maps and promises whose parts have different Java types. */
final class Containers {
  private final Frame frame;

  /** The code of the lists that have just been made, which a copy can stand for. */
  private final Set<CodeBlock> fresh = Collections.newSetFromMap(new IdentityHashMap<>());

  Containers(Frame frame) {
    this.frame = frame;
  }

  Value fresh(Value list) {
    fresh.add(list.code());
    return list;
  }

  boolean isFresh(Value list) {
    return fresh.contains(list.code());
  }

  /** Null where it cannot be converted. */
  @Nullable Value converted(Value value, JavaType target) {
    List<JavaType> own = value.type().arguments();
    List<JavaType> wanted = target.arguments();
    if (target.base() == Library.ITERABLE || target.base() == Library.ITERATOR) {
      return frame.sequences.converted(value, target, this::change);
    } else if (frame.plan.formOf(target) instanceof Form.Tuple tuple) {
      return asTuple(value, target, tuple);
    } else if (target.base() == Library.LIST && !value.is(Library.LIST)) {
      return frame.coercions.plain(frame.arrays.itemsOf(value), target);
    } else if (target.base() == Library.MAP
        && wanted.get(0).equals(Value.STRING)
        && frame.plan.formOf(value.type()) instanceof Form.Data) {

      return new DynamicValues(frame).to(value, target);
    } else if (!target.base().equals(value.type().base())
        || wanted.isEmpty()
        || value.is(Library.ITERATION)
        || value.is(Library.ASYNC_ITERATOR)
        || value.is(Library.ENTRY)) {
      return null;
    }
    JavaType from = own.get(own.size() - 1);
    JavaType to = wanted.get(wanted.size() - 1);
    if (value.is(Library.FUTURE)) {
      return frame.made(
          target, "$T.<$T, $T>view($L, $L)", Promises.class, from, to, value, change(from, to));
    } else if (IntStream.range(0, own.size()).allMatch(i -> holds(wanted.get(i), own.get(i)))) {
      frame.loops.noteAlias(from, to);
      return frame.made(
          target,
          "$T.<$L>covariant($L)",
          value.is(Library.LIST) ? JsArrays.class : JsMaps.class,
          wanted,
          value);
    } else if (value.is(Library.LIST) && isFresh(value)) {
      return copy(value, target);
    } else if (value.is(Library.SET)
        || (value.is(Library.MAP) && !own.get(0).equals(wanted.get(0)))) {
      return null;
    }
    List<Value> arguments = new ArrayList<>(List.of(value, change(from, to)));
    if (!(frame.plan.formOf(from.content()) instanceof Form.Data)
        || from.content().equals(to.content())) {
      arguments.add(change(to, from));
    }
    return frame.made(
        target,
        "$T.<$L>view($L)",
        value.is(Library.LIST) ? JsArrays.class : JsMaps.class,
        Stream.concat(own.stream(), Stream.of(to)).toList(),
        arguments);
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
    return frame.plan.isSubtype(narrow.content(), wide.content());
  }

  /** A new list of the same items in another Java type. */
  Value copy(Value list, JavaType type) {
    JavaType from = list.type().arguments().get(0);
    return ArrayCalls.mapping(frame, "map", list, change(from, type.arguments().get(0)), type);
  }

  private Value change(JavaType from, JavaType to) {
    Variable each = frame.program.variable("it");
    return frame.lambdas.lambda(
        Function.returning(List.of(each), new Expr.Read(frame.place, each)),
        Signature.plain("", List.of(from), to),
        false);
  }

  Value copyOfTuple(Value value, JavaType target) {
    return Objects.requireNonNull(converted(fresh(value.written(frame.code("$L", value))), target));
  }

  /** A tuple that nothing writes to can be copied. */
  private @Nullable Value asTuple(Value value, JavaType target, Form.Tuple tuple) {
    boolean changes =
        !tuple.changes().written().isEmpty()
            || (frame.plan.formOf(value.type()) instanceof Form.Tuple it
                && !it.changes().written().isEmpty());
    if (changes && !value.is(Library.ENTRY) && !isFresh(value)) {
      return null;
    }
    return frame.order.afterStatements(
        () -> {
          Expr whole = frame.named(frame.order.first("entry", () -> value));
          int count =
              frame.plan.formOf(value.type()) instanceof Form.Tuple it
                  ? Math.min(it.items().size(), tuple.items().size())
                  : tuple.items().size();
          Span span = frame.place;
          return frame.arrays.tuple(
              IntStream.range(0, count)
                  .<Expr>mapToObj(
                      i ->
                          new Expr.Index(
                              span,
                              whole,
                              new Expr.Constant(span, (double) i, null),
                              tuple.items().get(i).type().state().admitsUndefined()))
                  .toList(),
              target,
              tuple);
        });
  }
}
