package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.types.LimitReached;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Variables;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the generic types whose methods lead to ever new instantiations of them, as {@code
 * zip<U>(): Seq<[T, U]>} does where each instantiation needs a class of its own. The next attempt
 * holds their values as values of type any.
 */
final class EndlessTypes {
  /** How many instantiations with open variables a type may bring about through its own members. */
  private static final int OFFSPRING = 24;

  /** How often one type may recur on the way to a definition. */
  private static final int GENERATIONS = 4;

  private record Descent(Span method, @Nullable Descent parent) {}

  private final Types types;
  private final Diagnostics diagnostics;
  private final Map<PendingDefinition, Descent> descents = new HashMap<>();
  private final Map<Span, Integer> offspring = new HashMap<>();

  EndlessTypes(Types types, Diagnostics diagnostics) {
    this.types = types;
    this.diagnostics = diagnostics;
  }

  /** Sees each new definition, and ends the attempt at one too many. */
  void note(PendingDefinition draft, Type type) {
    PendingDefinition owner = draft.site.owner();
    Descent parent = owner == null ? null : descents.get(owner);
    Symbol generic = draft.site.alias() == null ? genericOf(type) : null;
    Span method = generic == null ? null : ownMethodOf(generic, type);
    if (generic == null || method == null) {
      if (parent != null) {
        descents.put(draft, parent);
      }
      return;
    }
    descents.put(draft, new Descent(method, parent));
    int generations = 0;
    for (Descent it = parent; it != null; it = it.parent()) {
      generations += it.method().equals(method) ? 1 : 0;
    }
    boolean isOpen = generations > 0 && !Variables.in(type).isEmpty();
    if (isOpen
        && (generations > GENERATIONS || offspring.merge(method, 1, Integer::sum) > OFFSPRING)) {
      diagnostics.report(Problem.TYPE_IS_ENDLESS.at(method, generic.name()));
      throw LimitReached.tooDeep();
    }
  }

  private @Nullable Symbol genericOf(Type type) {
    Type resolved = types.resolve(type);
    if (resolved instanceof Structured.Instance it) {
      return it.arguments().isEmpty() ? null : it.symbol();
    }
    Sugar.Alias alias = resolved instanceof Structured ? types.references.aliasOf(resolved) : null;
    return alias == null || alias.arguments().isEmpty() ? null : alias.symbol();
  }

  /** The first function that a type declares itself, by which its subtypes are known too. */
  private @Nullable Span ownMethodOf(Symbol generic, Type type) {
    return types.shapeOf(type).properties().values().stream()
        .filter(
            it ->
                generic.declarations().stream()
                    .anyMatch(own -> own.node().span().contains(it.origin().span())))
        .filter(
            it ->
                it.is(Property.Trait.METHOD)
                    || (types.resolve(it.type()) instanceof Structured own
                        && types.shapeOf(own).isCallable()))
        .map(it -> it.origin().span())
        .findFirst()
        .orElse(null);
  }
}
