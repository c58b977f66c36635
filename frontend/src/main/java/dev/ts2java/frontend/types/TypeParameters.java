package dev.ts2java.frontend.types;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the variables that type parameters stand for, and knows what each may be. */
public final class TypeParameters {
  /**
   * What is declared of a variable.
   *
   * @param constant whether its arguments are inferred as under {@code as const}
   */
  private record Bounds(Lazy<Type> constraint, @Nullable Lazy<Type> fallback, boolean constant) {}

  private final Types types;
  private final Map<Type.Variable, Bounds> bounds = new HashMap<>();

  TypeParameters(Types types) {
    this.types = types;
  }

  /** Binds each parameter to a variable of its own. */
  public Environment bind(List<TypeParameter> parameters, Environment outer) {
    List<Type.Variable> variables = variables(parameters, outer);
    return with(parameters, variables, outer);
  }

  /** The variables; they differ where what their constraints and defaults mention does. */
  public List<Type.Variable> variables(List<TypeParameter> parameters, Environment outer) {
    if (parameters.isEmpty()) {
      return List.of();
    }
    List<Type> context = new ArrayList<>();
    parameters.forEach(it -> context.addAll(types.evaluator.captured(it, outer)));
    List<Type.Variable> variables =
        parameters.stream()
            .map(it -> new Type.Variable(it.name().text(), it.span(), context))
            .toList();
    Environment at = with(parameters, variables, outer);
    for (int i = 0; i < parameters.size(); i++) {
      TypeParameter parameter = parameters.get(i);
      bounds.computeIfAbsent(variables.get(i), key -> declared(parameter, at));
    }
    return variables;
  }

  static Environment with(
      List<TypeParameter> parameters, List<? extends Type> arguments, Environment outer) {
    Environment at = outer;
    for (int i = 0; i < parameters.size(); i++) {
      at = at.with(parameters.get(i), arguments.get(i));
    }
    return at;
  }

  private Bounds declared(TypeParameter parameter, Environment at) {
    TypeNode constraint = parameter.constraint();
    TypeNode fallback = parameter.defaultType();
    return new Bounds(
        lazily(
            () ->
                constraint != null
                    ? types.evaluator.evaluate(constraint, at)
                    : Objects.requireNonNullElse(
                        types.inferredParameters.impliedFor(parameter), Type.Intrinsic.UNKNOWN)),
        fallback == null ? null : lazily(() -> types.evaluator.evaluate(fallback, at)),
        parameter.modifiers().has(Modifiers.Keyword.CONST));
  }

  private static Lazy<Type> lazily(Supplier<Type> compute) {
    return new Lazy<>(compute, () -> Type.Intrinsic.UNKNOWN);
  }

  /** A variable that no parameter declares, such as the type {@code this} inside a class. */
  Type.Variable bounded(String name, Span place, Supplier<Type> constraint) {
    Type.Variable variable = new Type.Variable(name, place, List.of());
    bounds.computeIfAbsent(variable, key -> new Bounds(lazily(constraint), null, false));
    return variable;
  }

  /** Copies to infer for, so that a function that calls itself does not meet its own variables. */
  List<Type.Variable> copies(List<Type.Variable> originals, int generation) {
    Map<Type.Variable, Type> renaming = new HashMap<>();
    List<Type.Variable> copies = new ArrayList<>();
    for (Type.Variable it : originals) {
      List<Type> context = List.of(it, new Type.Literal((double) generation));
      copies.add(new Type.Variable(it.name(), it.place(), context));
      renaming.put(it, copies.get(copies.size() - 1));
    }
    for (int i = 0; i < originals.size(); i++) {
      Type.Variable original = originals.get(i);
      bounds.computeIfAbsent(copies.get(i), key -> renamed(original, renaming));
    }
    return copies;
  }

  private Bounds renamed(Type.Variable original, Map<Type.Variable, Type> renaming) {
    Type fallback = defaultOf(original);
    return new Bounds(
        lazily(() -> types.substitution.apply(constraintOf(original), renaming)),
        fallback == null ? null : lazily(() -> types.substitution.apply(fallback, renaming)),
        isConst(original));
  }

  /** What a variable is declared to extend. */
  public Type constraintOf(Type.Variable variable) {
    Bounds known = bounds.get(variable);
    return known == null
        ? Objects.requireNonNullElse(Variances.constraintOf(variable), Type.Intrinsic.UNKNOWN)
        : known.constraint().get();
  }

  @Nullable Type defaultOf(Type.Variable variable) {
    Bounds known = bounds.get(variable);
    Lazy<Type> fallback = known == null ? null : known.fallback();
    return fallback == null ? null : fallback.get();
  }

  public boolean isConst(Type.Variable variable) {
    Bounds known = bounds.get(variable);
    return known != null && known.constant();
  }
}
