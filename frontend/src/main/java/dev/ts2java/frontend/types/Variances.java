package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Modifiers.Keyword;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Relates two uses of one generic type by their arguments alone. That is quicker than by their
 * members, and it settles types whose methods keep making new ones.
 */
final class Variances {
  /** Whether an argument may be narrower, or wider, than the one that is wanted. */
  private record Variance(boolean narrower, boolean wider) {}

  /** Measuring gives a parameter two variables, of which one extends the other. */
  private static final String NARROW = "<narrow>";

  private static final String WIDE = "<wide>";

  /** Of our own types, only an iterator takes an argument in: its third, which is sent to it. */
  private static final int SENT = 2;

  private final Types types;
  private final IdentityHashMap<TypeParameter, Variance> measured = new IdentityHashMap<>();
  private final Set<Span> measuring = new HashSet<>();

  Variances(Types types) {
    this.types = types;
  }

  /** Whether the arguments of two uses of one generic type fit. */
  boolean fit(Symbol symbol, List<Type> source, List<Type> target, Relations relation) {
    List<Type> given = types.references.withDefaults(symbol, source);
    List<Type> wanted = types.references.withDefaults(symbol, target);
    return IntStream.range(0, given.size())
        .allMatch(i -> fits(symbol, i, given.get(i), wanted.get(i), relation));
  }

  /**
   * Whether members can add nothing to the verdict: our own types hold what their arguments say.
   */
  static boolean areFinal(Symbol symbol) {
    return symbol.isBuiltIn();
  }

  boolean isContravariant(Symbol symbol, int position) {
    TypeParameter parameter = References.parametersOf(symbol).get(position);
    if (symbol.isBuiltIn() || measuring.contains(parameter.span())) {
      return false;
    }
    return varianceOf(symbol, position, parameter).equals(new Variance(false, true));
  }

  private boolean fits(Symbol symbol, int position, Type given, Type wanted, Relations relation) {
    if (given.equals(wanted) || types.resolve(wanted) == Intrinsic.ANY) {
      return true;
    }
    TypeParameter parameter = References.parametersOf(symbol).get(position);
    if (measuring.contains(parameter.span())) {
      // What a type's use of itself does to a parameter adds nothing to what its other members do.
      return Variables.in(given).stream()
          .anyMatch(it -> it.name().equals(NARROW) || it.name().equals(WIDE));
    }
    boolean narrower = relation.holds(given, wanted);
    if (areFinal(symbol)) {
      return narrower || (position == SENT && relation.holds(wanted, given));
    }
    boolean wider = relation.holds(wanted, given);
    if (narrower == wider) {
      return narrower;
    }
    Variance variance = varianceOf(symbol, position, parameter);
    return narrower ? variance.narrower() : variance.wider();
  }

  private Variance varianceOf(Symbol symbol, int position, TypeParameter parameter) {
    boolean in = parameter.modifiers().has(Keyword.IN);
    boolean out = parameter.modifiers().has(Keyword.OUT);
    if (in || out) {
      return new Variance(!in, !out);
    }
    Variance variance = measured.get(parameter);
    if (variance == null) {
      measuring.add(parameter.span());
      try {
        Type narrow = marked(symbol, position, NARROW, parameter);
        Type wide = marked(symbol, position, WIDE, parameter);
        variance = new Variance(isMeasuredToFit(narrow, wide), isMeasuredToFit(wide, narrow));
      } finally {
        measuring.remove(parameter.span());
      }
      measured.put(parameter, variance);
    }
    return variance;
  }

  private boolean isMeasuredToFit(Type source, Type target) {
    Type resolved = types.resolve(source);
    boolean hasMembers =
        resolved == source
            || (resolved instanceof Structured.Closure it
                && !(it.node() instanceof TypeNode.Mapped));
    return hasMembers
        ? types.fitsByMembers(resolved, types.resolve(target), Relation.ASSIGNABLE)
        : types.isAssignable(source, target);
  }

  private Type marked(Symbol symbol, int position, String mark, TypeParameter parameter) {
    List<Type> arguments = new ArrayList<>(types.references.variablesOf(symbol));
    arguments.set(position, new Type.Variable(mark, parameter.span(), List.of()));
    return types.references.apply(symbol, arguments);
  }

  /** What a measuring variable extends; null for any other. */
  static @Nullable Type constraintOf(Type.Variable variable) {
    return variable.name().equals(NARROW)
        ? new Type.Variable(WIDE, variable.place(), List.of())
        : null;
  }
}
