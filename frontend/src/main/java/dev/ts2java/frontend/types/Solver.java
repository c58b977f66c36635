package dev.ts2java.frontend.types;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Infers the type arguments of one call. A variable is fixed once a callback's parameter needs it,
 * and learns nothing after that.
 */
public final class Solver {
  /** Stands for what is not known yet: a callback that was skipped, or an unsolved variable. */
  public static final Type.Variable PENDING =
      new Type.Variable("?", new Span(new SourceFile(Path.of(""), ""), 0, 0), List.of());

  private final Types types;
  private final CallSignature signature;
  private final Relation relation;
  private final List<Type.Variable> variables;
  private final Callable callable;
  private final Inference inference;
  private final Map<Type.Variable, Type> fixed = new HashMap<>();
  private final Map<Type.Variable, Type> expected = new HashMap<>();
  private final Map<Type.Variable, Type> solving = new HashMap<>();

  /** The variables for which the arguments gave nothing that meets the constraint. */
  private final Map<Type.Variable, Type> givenUp = new LinkedHashMap<>();

  /**
   * Starts on a call.
   *
   * @param generation tells its variables from those of the calls that it is nested in
   * @param relation in which a type argument has to meet its constraint
   */
  public Solver(Types types, CallSignature signature, int generation, Relation relation) {
    this.relation = relation;
    this.types = types;
    this.signature = signature;
    this.variables = types.parameters.copies(types.signatures.variablesOf(signature), generation);
    this.callable = types.signatures.open(types.signatures.instantiated(signature, variables));
    this.inference = new Inference(types, variables, true);
  }

  /** A generic signature with the arguments that make it take what another takes. */
  public static CallSignature fitted(Types types, CallSignature generic, Callable wanted) {
    Solver solver = new Solver(types, generic, -types.depth() - 1, Relation.PLAUSIBLE);
    ListInference.pairParameters(wanted, solver.callable, solver::infer);
    solver.expect(wanted.result(), null);
    return solver.solved();
  }

  /** The signature in terms of the variables that are being solved for. */
  public Callable callable() {
    return callable;
  }

  public void infer(Type argument, Type parameter) {
    inference.start(argument, parameter, Candidates.Rank.DIRECT);
  }

  /** Notes how many arguments a rest parameter is given, which splits {@code [...A, ...B]}. */
  public void count(Type rest, int arguments) {
    inference.lists.lengths.put(rest, arguments);
  }

  /** Learns from what the result is used as; any argument overrules that. */
  public void expect(Type use, @Nullable Solver outer) {
    Type result = opened(use);
    inference.start(
        outer == null ? result : outer.soFar(result), callable.result(), Candidates.Rank.RESULT);
    Inference shape = inference;
    if (outer != null) {
      // What the outer call has not solved yet still says whether a tuple or a literal is wanted.
      shape = new Inference(types, variables, true);
      shape.start(
          outer.substitute(
              result,
              it ->
                  outer.expected.getOrDefault(
                      it,
                      outer.isKnown(it)
                          ? outer.solve(it, false)
                          : outer.guessed(types.constraints.baseOf(it)))),
          callable.result(),
          Candidates.Rank.RESULT);
    }
    noteExpected(shape);
  }

  /**
   * Learns from a pattern that takes the result apart. It asks for a tuple, but says nothing of
   * types.
   */
  public void expectShape(Type outline) {
    Inference shape = new Inference(types, variables, true);
    shape.start(outline, callable.result(), Candidates.Rank.RESULT);
    noteExpected(shape);
  }

  /** The type parameters of a generic function that is expected stand for themselves. */
  private Type opened(Type use) {
    CallSignature sole =
        types.resolve(use) instanceof Structured.Instance
            ? null
            : types.signatures.soleSignatureOf(use);
    return sole == null || !sole.isGeneric()
        ? use
        : types.signatures.typeOf(
            List.of(types.signatures.instantiated(sole, types.signatures.variablesOf(sole))));
  }

  private void noteExpected(Inference shape) {
    for (Type.Variable variable : variables) {
      Type found = shape.resultFor(variable);
      if (found != null && !rulesOutTuple(variable, found)) {
        expected.put(variable, found);
      }
    }
  }

  /** An array that is expected of the result does not replace a constraint that wants a tuple. */
  private boolean rulesOutTuple(Type.Variable variable, Type expected) {
    return types.resolve(expected) instanceof Type.Array
        && types.members(types.parameters.constraintOf(variable)).stream()
            .allMatch(Type.Tuple.class::isInstance);
  }

  /** The type with what the use of the result says of its variables. */
  public Type asExpected(Type type) {
    return types.substitution.apply(type, expected);
  }

  /** The type with what is known so far, and {@link #PENDING} where nothing is. */
  public Type soFar(Type type) {
    return substitute(type, it -> isKnown(it) ? solve(it, false) : PENDING);
  }

  /** The type with the best guess for each variable, which may still change. */
  public Type guessed(Type type) {
    return substitute(type, it -> solve(it, false));
  }

  /** The type with its variables fixed. */
  public Type fixing(Type type) {
    return substitute(
        type,
        it -> {
          fixed.put(it, solve(it, true));
          return Objects.requireNonNull(fixed.get(it));
        });
  }

  public boolean knowsAllOf(Type type) {
    return Variables.in(type).stream().filter(variables::contains).allMatch(this::isKnown);
  }

  public CallSignature solved() {
    return types.signatures.instantiated(
        signature, variables.stream().map(it -> solve(it, false)).toList());
  }

  /**
   * Says at a call where the result of {@link #solved} has a constraint for want of an argument.
   */
  public void reportLosses(Span call) {

    givenUp.forEach(
        (variable, constraint) -> {
          if (Variables.in(callable.result()).contains(variable)) {
            types.gaps.loss(
                call,
                () ->
                    Problem.CONSTRAINT_TAKEN.at(call, variable.name(), types.text.of(constraint)));
          }
        });
  }

  private boolean isKnown(Type.Variable variable) {
    return fixed.containsKey(variable)
        || inference.metAny.contains(variable)
        || !inference.candidatesFor(variable).isEmpty();
  }

  private Type substitute(Type type, Function<Type.Variable, Type> argument) {
    Map<Type.Variable, Type> arguments = new HashMap<>();
    for (Type.Variable variable : Variables.in(type)) {
      if (variables.contains(variable)) {
        arguments.put(variable, argument.apply(variable));
      }
    }
    return types.substitution.apply(type, arguments);
  }

  /** A choice that breaks the constraint gives way to the next, and at last to the constraint. */
  private Type solve(Type.Variable variable, boolean fixing) {
    Type known = fixed.getOrDefault(variable, solving.get(variable));
    if (known != null) {
      return known;
    }
    solving.put(variable, Type.Intrinsic.UNKNOWN);
    givenUp.remove(variable);
    try {
      List<Type> choices = choices(variable, fixing);
      solving.put(variable, choices.get(0));
      Type constraint = guessed(types.parameters.constraintOf(variable));
      for (Type choice : choices) {

        if (types.fits(choice, constraint, relation)
            || types.members(constraint).stream().anyMatch(Structured.Unknown.class::isInstance)) {
          return choice;
        }
      }
      boolean fromResult = inference.candidatesFor(variable).rank == Candidates.Rank.RESULT;
      if (inference.candidatesFor(variable).rank.compareTo(Candidates.Rank.LEFT_OVER) <= 0) {
        givenUp.put(variable, constraint);
      }
      Type part = types.unions.filter(choices.get(0), it -> types.isAssignable(it, constraint));
      return fromResult && part != Type.Intrinsic.NEVER ? part : constraint;
    } finally {
      solving.remove(variable);
    }
  }

  private List<Type> choices(Type.Variable variable, boolean fixing) {
    Candidates found = inference.candidatesFor(variable);
    if (found.isEmpty()) {
      Type fallback = types.parameters.defaultOf(variable);
      // tsc has unknown here, but an any of ours may stand for a type that we do not know.
      Type open = inference.metAny.contains(variable) ? Type.Intrinsic.ANY : Type.Intrinsic.UNKNOWN;
      return List.of(fallback == null ? open : guessed(fallback));
    } else if (found.lower.isEmpty()) {
      return List.of(narrowest(found.upper));
    }
    Type below = covering(variable, found, fixing);
    if (found.upper.isEmpty()) {
      return List.of(below);
    }
    Type resolved = types.resolve(below);
    boolean prefersBelow =
        resolved != Type.Intrinsic.NEVER
            && resolved != Type.Intrinsic.ANY
            && found.lower.stream().allMatch(it -> types.isAssignable(it, below))
            && found.upper.stream().anyMatch(it -> types.isAssignable(below, it));
    Type above = narrowest(found.upper);
    return prefersBelow ? List.of(below, above) : List.of(above, below);
  }

  private Type narrowest(List<Type> bounds) {
    return bounds.stream()
        .reduce((best, next) -> types.fits(next, best, Relation.SUBTYPE) ? next : best)
        .orElseThrow();
  }

  /** Literals stay where the constraint asks for them, or where the call gives them back. */
  private Type covering(Type.Variable variable, Candidates found, boolean fixing) {
    boolean exact = types.parameters.isConst(variable) || hasPrimitiveConstraint(variable);
    boolean widens = !exact && found.topLevel && (fixing || !isReturned(variable));
    List<Type> all = new ArrayList<>();
    List<Type> literals = new ArrayList<>();
    for (Type it : found.lower) {
      if (Widening.isFreshObject(it)) {
        literals.add(it);
      } else {
        all.add(
            exact
                ? types.widening.regular(it)
                : widens ? types.widening.forConstant(types.widening.literals(it)) : it);
      }
    }
    if (!literals.isEmpty()) {
      all.add(types.bestUnion.of(literals));
    }
    return types.widening.forConstant(
        found.rank == Candidates.Rank.RESULT ? types.bestUnion.of(all) : commonSupertype(all));
  }

  private boolean hasPrimitiveConstraint(Type.Variable variable) {
    return Stream.of(types.parameters.constraintOf(variable), types.constraints.baseOf(variable))
        .flatMap(it -> types.members(it).stream())
        .flatMap(it -> Intersections.partsOf(it).stream())
        .anyMatch(Primitives::isPrimitive);
  }

  private boolean isReturned(Type.Variable variable) {
    return Inference.isAtTop(
        types, variable, Objects.requireNonNullElse(callable.guarded(), callable.result()));
  }

  /** The first that covers the others, with any null or undefined among them put back. */
  private Type commonSupertype(List<Type> all) {
    if (all.size() == 1) {
      return all.get(0);
    }
    List<Type> values =
        all.stream()
            .map(it -> types.unions.filter(it, member -> !Unions.isNullish(member)))
            .filter(it -> it != Type.Intrinsic.NEVER)
            .toList();
    boolean sameKindOfLiterals =
        values.stream().map(it -> types.resolve(types.widening.base(it))).distinct().count() == 1
            && values.stream()
                .flatMap(it -> types.members(it).stream())
                .allMatch(Primitives::isUnit);
    Type best =
        sameKindOfLiterals || values.isEmpty()
            ? types.unions.of(values)
            : values.stream()
                .reduce((first, next) -> types.fits(first, next, Relation.SUBTYPE) ? next : first)
                .orElseThrow();
    return types.unions.of(
        List.of(best, types.unions.filter(types.unions.of(all), Unions::isNullish)));
  }
}
