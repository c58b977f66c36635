package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.runtime.js.Iteration;
import dev.ts2java.runtime.js.JsIterator;
import dev.ts2java.translator.emit.code.Value.Binds;
import dev.ts2java.translator.plan.Demands;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Signature;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Writes what code does with iterables, iterators and their results. */
final class Sequences {
  private final Frame frame;

  Sequences(Frame frame) {
    this.frame = frame;
  }

  /** The type of the items of a value that Java can iterate as it is; null for any other. */
  @Nullable JavaType itemOf(JavaType type) {
    if (type.base() == Library.ITERABLE
        || type.base() == Library.ITERATOR
        || type.base() == Library.SET
        || type.base() == Library.LIST) {
      return type.arguments().get(0);
    }
    ClassMembers.Method own = frame.program.members.method(type, Function.ITERATOR, null, false);
    JavaType result = own == null ? null : own.signature().result();
    return result == null || result.arguments().isEmpty() ? null : result.arguments().get(0);
  }

  /** Whether iterating may start a generator, which has to be closed where the loop ends early. */
  boolean isLazy(JavaType type) {
    return type.base() != Library.SET && type.base() != Library.LIST && itemOf(type) != null;
  }

  Value toList(Value source) {
    frame.loops.noteCall();
    return frame.containers.fresh(
        frame.callStatic(
            JavaType.of(Library.LIST, Objects.requireNonNull(itemOf(source.type()))),
            JsIterator.class,
            "toList",
            source));
  }

  Value start(Value source) {
    return source.is(Library.ITERATOR)
        ? source
        : frame.callStatic(
            JavaType.of(Library.ITERATOR, Objects.requireNonNull(itemOf(source.type()))),
            JsIterator.class,
            "of",
            source);
  }

  /**
   * A value as an iterable or an iterator, with a function that converts one type of item to
   * another.
   */
  Value converted(Value given, JavaType target, BiFunction<JavaType, JavaType, Value> change) {
    Value value = itemOf(given.type()) != null ? given : frame.arrays.itemsOf(given);
    JavaType from = Objects.requireNonNull(itemOf(value.type()));
    JavaType to = target.arguments().get(0);
    if (target.base() == Library.ITERATOR) {
      return from.equals(to)
          ? start(value)
          : frame.made(
              target, "$L.<$T>map($L)", Frame.receiver(start(value)), to, change.apply(from, to));
    }
    return from.equals(to)
        ? value
        : frame.made(
            target,
            "$T.<$T, $T>view($L, $L)",
            JsIterator.class,
            from,
            to,
            value,
            change.apply(from, to));
  }

  Value method(Value owner, String name, List<Expr> arguments) {
    boolean async = owner.is(Library.ASYNC_ITERATOR);
    Value iterator =
        async ? owner : start(itemOf(owner.type()) != null ? owner : frame.arrays.itemsOf(owner));
    BuiltIn which = BuiltIn.method(BuiltIn.Owner.ITERATOR, name);
    if (name.equals(Function.ITERATOR)) {
      return iterator;
    } else if (which.owner() != BuiltIn.Owner.ITERATOR) {
      throw Refusal.ITERATOR_HELPER.of(name);
    }
    JavaType step = JavaType.of(Library.ITERATION, iterator.type().arguments().get(0));
    Expr given = arguments.isEmpty() ? new Expr.Nothing(frame.place, false) : arguments.get(0);
    if (which == BuiltIn.ITERATOR_RETURN && !(given instanceof Expr.Nothing)) {
      frame.demands.ask(Demands.Kind.GENERATOR_RESULTS);
    }
    Value[] passed =
        which == BuiltIn.ITERATOR_NEXT && arguments.isEmpty()
            ? new Value[0]
            : new Value[] {
              which == BuiltIn.ITERATOR_THROW
                  ? frame.statements.thrown(given)
                  : frame.expressions.to(given, Value.ANY)
            };
    frame.loops.noteCall();
    return frame.callOn(
        async ? JavaType.of(Library.FUTURE, step) : step,
        iterator,
        which == BuiltIn.ITERATOR_NEXT
            ? name
            : which == BuiltIn.ITERATOR_THROW ? "raise" : "finish",
        passed);
  }

  /** {@code done} or {@code value}. */
  Value property(Value step, BuiltIn which) {
    JavaType item = step.type().arguments().get(0);
    return which == BuiltIn.ITERATION_DONE
        ? frame.pure(Value.BOOLEAN, Binds.PRIMARY, "$L.done()", Frame.receiver(step))
        : frame.demands.has(Demands.Kind.GENERATOR_RESULTS)
            ? frame.queryOn(Value.ANY, step, "value")
            : new Elements(frame)
                .element(
                    frame.queryOn(JavaType.of(Library.LIST, item), step, "item"),
                    Value.constant(0.0),
                    true);
  }

  /** An iterator that is written by hand, or what its {@code next} gives. */
  Value literal(Expr.ObjectOf node, JavaType type) {
    JavaType item = type.arguments().get(0);
    Map<String, Expr> given = new HashMap<>();
    node.entries().forEach(it -> given.put(it.name(), it.value()));
    if (type.base() == Library.ITERATION) {
      Expr value = given.getOrDefault("value", new Expr.Nothing(node.span(), false));
      Value done =
          frame.operators.condition(
              given.getOrDefault("done", new Expr.Constant(node.span(), false, null)));
      if (!Effects.in(value) || done.constant() != null) {
        return frame.choices.either(
            done,
            () -> frame.query(type, "$T.<$T>end()", Iteration.class, item),
            () ->
                frame.query(
                    type,
                    "$T.<$T>of($L)",
                    Iteration.class,
                    item,
                    frame.expressions.to(value, item)),
            type);
      }
    } else if (type.base() == Library.ITERATOR
        && given.containsKey("next")
        && Set.of("next", Function.ITERATOR).containsAll(given.keySet())) {
      Value next =
          frame.lambdas.callback(
              given.get("next"),
              Signature.plain("", List.of(), JavaType.of(Library.ITERATION, item)),
              false);
      return frame.made(type, "$T.<$T>from($L)", JsIterator.class, item, next);
    } else if (type.base() == Library.ITERABLE
        && given.keySet().equals(Set.of(Function.ITERATOR))) {
      Value start =
          frame.lambdas.callback(
              Objects.requireNonNull(given.get(Function.ITERATOR)),
              Signature.plain("", List.of(), JavaType.of(Library.ITERATOR, item)),
              false);
      return frame.made(type, "$T.<$T>iterable($L)", JsIterator.class, item, start);
    }
    throw Refusal.ITERATOR_LITERAL.of();
  }
}
