package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Severity;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Keys;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Tuples;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Union;
import dev.ts2java.frontend.types.Unions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds what iterating over a type gives. */
final class Iteration {
  /** What an iterator yields, returns at its end, and is sent. */
  record Steps(Type yielded, Type returned, Type sent) {}

  private static final Steps UNTYPED =
      new Steps(Type.Intrinsic.ANY, Type.Intrinsic.ANY, Type.Intrinsic.ANY);
  private static final List<String> PROTOCOLS =
      List.of("Iterator", "AsyncIterator", "Iterable", "AsyncIterable");

  private final Checker checker;
  private final Types types;
  private final Map<Type, Span> refused = new HashMap<>();

  Iteration(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  /** What a {@code for … of} or {@code for … in} loop gives its variable. */
  Type valueIn(Statement loop) {
    if (loop instanceof Statement.ForOf it) {
      Expression source = it.iterable();
      return required(
          checker.nulls.required(source, checker.check(source)),
          source,
          source.span(),
          it.awaits());
    }
    Type object = checker.facts.present(checker.check(((Statement.ForIn) loop).object()));
    Type keys = types.isGeneric(object) ? types.keys.keyOf(object) : Type.Intrinsic.STRING;
    return types.isGeneric(keys)
        ? types.intersections.of(List.of(keys, Type.Intrinsic.STRING))
        : Type.Intrinsic.STRING;
  }

  /** The items of a type that must have some. */
  Type required(Type type, @Nullable Expression source, Span place, boolean async) {
    List<Type> items = new ArrayList<>();
    for (Type owner : types.properties.ownersIn(type)) {
      Type item = itemOf(owner, async);
      if (item == null) {
        Diagnostic error =
            (async ? Problem.NOT_ASYNC_ITERABLE : Problem.NOT_ITERABLE)
                .at(place, checker.text(type));
        error = isRepeated(type, place) ? error.withSeverity(Severity.WARNING) : error;
        checker.report(
            Unions.isNullish(owner)
                ? checker.nulls.explained(error, source, type, Nulls.Need.VALUE)
                : error);
        return Type.Intrinsic.ANY;
      }
      items.add(item);
    }
    return types.unions.of(items);
  }

  /** tsc reports a union only where it first meets it. Code that it accepts gets a warning. */
  private boolean isRepeated(Type type, Span place) {
    Type resolved = types.resolve(type);
    return resolved instanceof Union
        && checker.flows.loops.provisional() == null
        && !refused.computeIfAbsent(resolved, key -> place).equals(place);
  }

  /** The items of one resolved type, or null where it cannot be iterated over. */
  @Nullable Type itemOf(Type owner, boolean async) {
    Type item = async ? byProtocol(owner, "asyncIterator") : null;
    if (item != null) {
      return item;
    } else if (Tuples.elementsOf(owner) != null || checker.isAny(owner)) {
      item = types.tuples.itemOf(owner);
    } else {
      // A built-in has the items that it tells its base, which spares reading its members.
      Structured.Instance iterable =
          owner instanceof Structured.Instance it && it.symbol().isBuiltIn()
              ? types.shapes.asInstanceOf(types.names.builtIn("Iterable"), it)
              : null;
      item = iterable != null ? iterable.arguments().get(0) : byProtocol(owner, "iterator");
    }
    if (item == null && types.properties.isIncomplete(owner)) {
      return Type.Intrinsic.ANY;
    }
    return async && item != null ? checker.promises.awaited(item) : item;
  }

  private @Nullable Type byProtocol(Type owner, String symbol) {
    Type iterator = resultOf(owner, Keys.symbolNamed(symbol).key());
    return iterator == null ? null : stepsOf(iterator).yielded();
  }

  private @Nullable Type resultOf(Type owner, String method) {
    Property property = types.properties.find(owner, method);
    if (property == null || checker.isAny(property.type())) {
      return property == null ? null : Type.Intrinsic.ANY;
    }
    List<CallSignature> calls = types.shapeOf(property.type()).calls();
    return calls.isEmpty() ? null : types.signatures.erased(calls.get(calls.size() - 1)).result();
  }

  /** The steps of an iterator, a generator or an iterable; of anything else they are any. */
  Steps stepsOf(Type type) {
    for (Type owner : types.properties.ownersIn(type)) {
      for (String protocol : PROTOCOLS) {
        Symbol symbol = types.names.builtIn(protocol);
        Structured.Instance use = types.shapes.asInstanceOf(symbol, owner);
        if (use != null) {
          List<Type> all = types.references.withDefaults(symbol, use.arguments());
          return new Steps(all.get(0), all.get(1), all.get(2));
        }
      }
      Type next = resultOf(owner, "next");
      if (next != null) {
        Type going =
            types.unions.filter(
                checker.promises.awaited(next),
                it -> !Type.TRUE.equals(types.properties.read(it, "done")));
        return new Steps(
            Objects.requireNonNullElse(types.properties.read(going, "value"), Type.Intrinsic.ANY),
            Type.Intrinsic.ANY,
            Type.Intrinsic.ANY);
      }
    }
    return UNTYPED;
  }
}
