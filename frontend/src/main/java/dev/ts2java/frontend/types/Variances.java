package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.syntax.tree.Modifiers.Keyword;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Relates two uses of one generic type by their arguments alone. That is quicker than by their
 * members, and it settles types whose methods keep making new ones.
 */
final class Variances {
  /** What the arguments say of the two uses, or what measuring says of one direction. */
  enum Fit {
    YES,
    /** Only the members can tell. */
    OPEN,
    NO
  }

  /** Whether an argument may be narrower, or wider, than the one that is wanted, once measured. */
  private static final class Variance {
    @Nullable Fit narrower;
    @Nullable Fit wider;
  }

  /** Measuring gives a parameter two variables, of which one extends the other. */
  private static final String NARROW = "<narrow>";

  private static final String WIDE = "<wide>";

  /** An iterator takes its third argument in, which is sent to it. */
  private static final int SENT = 2;

  private static final Set<String> TAKING =
      Set.of(
          "ProxyHandler",
          "Decorated",
          "Reading",
          "Writing",
          "ClassAccessorDecoratorContext",
          "ClassAccessorDecoratorResult",
          "ClassAccessorDecoratorTarget",
          "ClassFieldDecoratorContext",
          "ClassGetterDecoratorContext",
          "ClassMethodDecoratorContext",
          "ClassSetterDecoratorContext");

  private final Types types;
  private final IdentityHashMap<TypeParameter, Variance> measured = new IdentityHashMap<>();
  private final Set<Symbol> measuring = new HashSet<>();

  Variances(Types types) {
    this.types = types;
  }

  /** Whether the arguments of two uses of one generic type fit. */
  Fit fit(Symbol symbol, List<Type> source, List<Type> target, Relations relation) {
    List<Type> given = types.references.withDefaults(symbol, source);
    List<Type> wanted = types.references.withDefaults(symbol, target);
    if (measuring.contains(symbol)) {
      // What a type's use of itself does to a parameter adds nothing to what its other members do.
      return given.equals(wanted)
              || given.stream().anyMatch(Variances::isMarked)
              || wanted.stream().anyMatch(Variances::isMarked)
          ? Fit.YES
          : Fit.OPEN;
    }
    Fit all = Fit.YES;
    for (int i = 0; i < given.size() && all != Fit.NO; i++) {
      Fit one = fit(symbol, i, given.get(i), wanted.get(i), relation);
      all = one.compareTo(all) > 0 ? one : all;
    }
    return all;
  }

  /**
   * Whether measuring goes on where a member fails on a computed type. A package's methods compute
   * their results by more rules than we have for variables, and comparing those for each pair of
   * real arguments instead would not end.
   */
  static boolean passesOver(Property member) {
    return member.is(Property.Trait.METHOD)
        && member.origin().span().file().isLibrary()
        && isMarked(member.type());
  }

  private static boolean isMarked(Type type) {
    return Variables.in(type).stream()
        .anyMatch(it -> it.name().equals(NARROW) || it.name().equals(WIDE));
  }

  boolean isContravariant(Symbol symbol, int position) {
    return !onlyGivesOut(symbol)
        && !measuring.contains(symbol)
        && allows(symbol, position, false) == Fit.YES
        && allows(symbol, position, true) != Fit.YES;
  }

  private Fit fit(Symbol symbol, int position, Type given, Type wanted, Relations relation) {
    if (given.equals(wanted) || types.resolve(wanted) == Intrinsic.ANY) {
      return Fit.YES;
    }
    if (onlyGivesOut(symbol)) {
      return relation.holds(given, wanted) || (position == SENT && relation.holds(wanted, given))
          ? Fit.YES
          : Fit.NO;
    }
    TypeParameter parameter = References.parametersOf(symbol).get(position);
    boolean in = parameter.modifiers().has(Keyword.IN);
    boolean out = parameter.modifiers().has(Keyword.OUT);
    Fit fit;
    if (in || out) {
      fit =
          (!out || relation.holds(given, wanted)) && (!in || relation.holds(wanted, given))
              ? Fit.YES
              : Fit.NO;
    } else if (relation.holds(given, wanted)) {
      // Measuring goes through every member, so it is spared where either direction would do.
      fit =
          varianceOf(parameter).narrower == Fit.YES || relation.holds(wanted, given)
              ? Fit.YES
              : allows(symbol, position, true);
    } else {
      fit = allows(symbol, position, false);
      if (fit == Fit.YES && !relation.holds(wanted, given)) {
        Fit other = allows(symbol, position, true);
        fit = other == Fit.YES ? Fit.OPEN : other;
      }
    }
    // Where it is a function's result, void takes anything.
    return fit == Fit.NO && types.resolve(wanted) == Intrinsic.VOID ? Fit.OPEN : fit;
  }

  /** Our own types need no measuring, apart from those whose methods are handed their argument. */
  private static boolean onlyGivesOut(Symbol symbol) {
    return symbol.isBuiltIn() && !TAKING.contains(symbol.name());
  }

  private Variance varianceOf(TypeParameter parameter) {
    return measured.computeIfAbsent(parameter, key -> new Variance());
  }

  /** Whether an argument may be narrower than the one that is wanted, or else wider. */
  private Fit allows(Symbol symbol, int position, boolean narrower) {
    TypeParameter parameter = References.parametersOf(symbol).get(position);
    boolean in = parameter.modifiers().has(Keyword.IN);
    boolean out = parameter.modifiers().has(Keyword.OUT);
    if (in || out) {
      return (narrower ? in : out) ? Fit.NO : Fit.YES;
    }
    Variance variance = varianceOf(parameter);
    Fit fit = narrower ? variance.narrower : variance.wider;
    if (fit == null) {
      Type narrow = marked(symbol, position, NARROW, parameter);
      Type wide = marked(symbol, position, WIDE, parameter);
      if (narrower) {
        fit = measure(symbol, narrow, wide);
        variance.narrower = fit;
      } else {
        fit = measure(symbol, wide, narrow);
        variance.wider = fit;
      }
    }
    return fit;
  }

  /** A failure on a computed type says nothing of what that computes for real arguments. */
  private Fit measure(Symbol symbol, Type source, Type target) {
    Verdicts verdicts = types.relation(Relation.ASSIGNABLE).verdicts;
    int before = verdicts.generalFailures;
    measuring.add(symbol);

    try {
      return verdicts.apart(() -> isMeasuredToFit(source, target))
          ? Fit.YES
          : verdicts.generalFailures > before ? Fit.OPEN : Fit.NO;
    } finally {
      measuring.remove(symbol);
    }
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
