package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what the variables of a pattern must be for a type to match it. One use each. */
final class Inference {

  /** How many deferred types are looked into inside one another. */
  private static final int WAITING = 20;

  /** As in tsc, a variable is at the top of a type through this many conditions. */
  private static final int TOP_CONDITIONS = 3;

  private static final int MEETINGS = 2;

  private record Visit(Type source, Type pattern, boolean contravariant) {}

  private final Types types;
  final ListInference lists;
  private final Set<Type.Variable> variables;
  private final boolean forCall;
  private final Map<Type.Variable, Candidates> found = new HashMap<>();
  private final Set<Visit> visited = new HashSet<>();
  private final Map<List<Symbol>, Integer> meetings = new HashMap<>();

  /** The variables inside what an {@code any} was passed for. */
  final Set<Type.Variable> metAny = new HashSet<>();

  private boolean contravariant;

  /** Inside the parameters of a method, what is found counts as if it were in a result. */
  private boolean bivariant;

  private final Expansion inside = new Expansion();
  private int waiting;
  private int findings;
  private Candidates.Rank rank = Candidates.Rank.DIRECT;
  private Type whole = Intrinsic.NEVER;

  /** Only a call heeds the variance of type arguments, and notes where it meets {@code any}. */
  Inference(Types types, List<Type.Variable> variables, boolean forCall) {
    this.types = types;
    this.forCall = forCall;
    this.lists = new ListInference(types, this::infer);
    this.variables = Set.copyOf(variables);
  }

  Candidates candidatesFor(Type.Variable variable) {
    return found.computeIfAbsent(variable, key -> new Candidates());
  }

  /** The union of what was found in results, else the intersection of what was in parameters. */
  @Nullable Type resultFor(Type.Variable variable) {
    Candidates all = candidatesFor(variable);
    return all.isEmpty()
        ? null
        : all.lower.isEmpty() ? types.intersections.of(all.upper) : types.unions.of(all.lower);
  }

  /**
   * Matches one more pair. Inferring a callback's result may lead back here, so the state nests.
   */
  void start(Type source, Type pattern, Candidates.Rank best) {
    Type outer = whole;
    Candidates.Rank outerRank = rank;
    boolean outerVariance = contravariant;
    boolean outerMethod = bivariant;
    bivariant = false;
    visited.clear();
    meetings.clear();
    whole = pattern;
    rank = best;
    contravariant = false;
    infer(source, pattern);
    whole = outer;
    rank = outerRank;
    contravariant = outerVariance;
    bivariant = outerMethod;
  }

  /** Whether the variable is the type, a member or a part of it, or a result of its condition. */
  static boolean isAtTop(Types types, Type.Variable variable, Type type) {
    return isAtTop(types, variable, type, TOP_CONDITIONS);
  }

  private static boolean isAtTop(Types types, Type.Variable variable, Type type, int conditions) {
    return types.unions.membersOf(type).stream()
        .flatMap(it -> Intersections.partsOf(it).stream())
        .anyMatch(
            it ->
                variable.equals(it)
                    || (conditions > 0
                        && it instanceof Type.Deferred deferred
                        && deferred.operator() == Type.Operator.CONDITION
                        && deferred.operands().subList(2, 4).stream()
                            .anyMatch(branch -> isAtTop(types, variable, branch, conditions - 1))));
  }

  boolean hasVariables(Type pattern) {
    Set<Type.Variable> mentioned = Variables.in(pattern);
    return !mentioned.isEmpty() && !Collections.disjoint(variables, mentioned);
  }

  void infer(Type source, Type pattern) {
    if (source.equals(Solver.PENDING)
        || !hasVariables(pattern)
        || (!(pattern instanceof Type.Variable)
            && !visited.add(new Visit(source, pattern, contravariant)))) {
      return;
    }
    types.effort.enter();

    try {
      Sugar.Alias from = pattern instanceof Sugar.Alias to ? asUseOf(to.symbol(), source) : null;
      if (from != null && pattern instanceof Sugar.Alias to) {
        fromArguments(from.symbol(), from.arguments(), to.arguments());
      } else if (!isWithheld(pattern)) {
        fromResolved(source, types.resolve(pattern));
      }
    } finally {
      types.effort.leave();
    }
  }

  private boolean isWithheld(Type pattern) {
    return pattern instanceof Sugar.Choice choice
        ? choice.parts().stream().filter(this::hasVariables).allMatch(this::isWithheld)
        : pattern instanceof Sugar.Alias it && it.symbol() == types.names.builtIn("NoInfer");
  }

  void inferAs(Candidates.Rank lower, Type source, Type pattern) {
    Candidates.Rank before = rank;
    rank = lower.compareTo(rank) > 0 ? lower : rank;
    infer(source, pattern);
    rank = before;
  }

  private void inferReversed(Type source, Type pattern) {
    contravariant = !contravariant;
    infer(source, pattern);
    contravariant = !contravariant;
  }

  private void fromResolved(Type source, Type pattern) {
    Type resolved = types.resolve(source);
    if (pattern instanceof Type.Variable variable) {
      findings++;
      if (variables.contains(variable) && !Variables.in(source).contains(Solver.PENDING)) {
        candidatesFor(variable)
            .add(source, rank, contravariant && !bivariant, isAtTop(types, variable, whole));
      }
    } else if (pattern instanceof Union union) {
      toUnion(source, union);
    } else if (pattern instanceof Structured.Intersection intersection) {
      toIntersection(source, intersection);
    } else if (pattern instanceof Type.Deferred deferred) {
      toDeferred(source, deferred);
    } else if (resolved instanceof Union) {
      types.members(source).forEach(member -> infer(member, pattern));
    } else if (pattern instanceof Type.Template template) {
      new TemplateInference(types, this::infer).toTemplate(resolved, template);
    } else if (resolved == Intrinsic.ANY && forCall && rank == Candidates.Rank.DIRECT) {
      metAny.addAll(Variables.in(pattern));
    } else if (Constraints.isOpen(resolved) && !types.isGeneric(pattern)) {
      infer(types.constraints.baseOf(resolved), pattern);
    } else if (resolved != Intrinsic.ANY && resolved != Intrinsic.NEVER) {
      toObject(resolved, pattern);
    }
  }

  private void toObject(Type source, Type pattern) {
    if (!inside.isEndless(source, pattern) && !isMetTooOften(source, pattern)) {
      inside.enter(source, pattern);
      try {
        new ObjectInference(types, this).toObject(source, pattern);
      } finally {
        inside.leave();
      }
    }
  }

  /**
   * While null states are inferred, each place has types of its own, so that no pair is recognized
   * as visited. The methods of two generic types then lead to the same two over and over.
   */
  private boolean isMetTooOften(Type source, Type pattern) {
    return types.places.areInferred()
        && source instanceof Structured.Instance from
        && pattern instanceof Structured.Instance to
        && from.symbol() != to.symbol()
        && !to.symbol().isBuiltIn()
        && meetings.merge(List.of(from.symbol(), to.symbol()), 1, Integer::sum) > MEETINGS;
  }

  /** Notes that the innermost pair is matched by its members. */
  void open(Shape pattern) {
    inside.open(pattern.isCallable());
  }

  /** The branches of a condition may recur, with no source getting any smaller. */
  private void toDeferred(Type source, Type.Deferred pattern) {
    if (waiting < WAITING) {
      waiting++;
      try {
        toOperands(source, pattern);
      } finally {
        waiting--;
      }
    }
  }

  private void toOperands(Type source, Type.Deferred pattern) {
    List<Type> wanted = pattern.operands();
    Type simpler = types.constraints.simplified(pattern);
    if (types.resolve(source) instanceof Type.Deferred it && it.operator() == pattern.operator()) {
      for (int i = 0; i < wanted.size(); i++) {
        infer(it.operands().get(i), wanted.get(i));
      }
    } else if (pattern.operator() == Type.Operator.CONDITION) {
      for (Type branch : wanted.subList(2, 4)) {
        inferAs(branch instanceof Type.Variable ? Candidates.Rank.LEFT_OVER : rank, source, branch);
      }
    } else if (!simpler.equals(pattern)) {
      infer(source, simpler);
    }
  }

  /** Members that both sides have cancel out; a bare variable takes what nothing else matched. */
  private void toUnion(Type source, Union pattern) {
    Set<Type> taken = new HashSet<>();
    for (Type member : types.members(source)) {
      if (pattern.members().contains(member)
          || pattern.members().contains(Primitives.widen(member))) {
        taken.add(member);
        continue;
      }
      for (Type option : optionsFor(member, source, pattern)) {
        int before = findings;
        boolean byAlias = shareAlias(member, option);
        infer(
            byAlias ? Objects.requireNonNull(types.references.originOf(member)) : member,
            byAlias ? Objects.requireNonNull(types.references.originOf(option)) : option);
        if (findings > before && member != Intrinsic.ANY) {
          taken.add(member);
        }
      }
    }
    Type rest = types.unions.filter(source, member -> !taken.contains(member));
    for (Type option : pattern.members()) {
      if (option instanceof Type.Variable && rest != Intrinsic.NEVER) {
        infer(rest, option);
      } else if (option instanceof Type.Variable) {
        inferAs(Candidates.Rank.LEFT_OVER, source, option);
      }
    }
  }

  /** The uses of one generic type on the two sides are matched with each other alone. */
  private List<Type> optionsFor(Type member, Type source, Union pattern) {
    List<Type> options =
        pattern.members().stream().filter(it -> !(it instanceof Type.Variable)).toList();
    List<Type> alike = options.stream().filter(it -> areAlike(member, it)).toList();
    return !alike.isEmpty()
        ? alike
        : options.stream()
            .filter(it -> types.members(source).stream().noneMatch(other -> areAlike(other, it)))
            .toList();
  }

  private boolean shareAlias(Type first, Type second) {
    Sugar.Alias one = types.references.originOf(first);
    Sugar.Alias other = types.references.originOf(second);
    return one != null && other != null && one.symbol() == other.symbol() && other.outer.isEmpty();
  }

  private boolean areAlike(Type first, Type second) {
    if (shareAlias(first, second)) {
      return true;
    }
    return first instanceof Type.Array one
        ? second instanceof Type.Array other && one.readonly() == other.readonly()
        : first instanceof Structured.Instance from
            && second instanceof Structured.Instance to
            && from.symbol() == to.symbol();
  }

  void fromArguments(Symbol symbol, List<Type> sources, List<Type> patterns) {
    List<Type> from = types.references.withDefaults(symbol, sources);
    for (int i = 0; i < patterns.size(); i++) {
      if (forCall && hasVariables(patterns.get(i)) && types.variances.isContravariant(symbol, i)) {
        inferReversed(from.get(i), patterns.get(i));
      } else {
        infer(from.get(i), patterns.get(i));
      }
    }
  }

  /** Overloads pair up from the last. A result is only inferred from code where it is of use. */
  void toSignatures(List<CallSignature> sources, List<CallSignature> patterns) {
    for (int i = 1; i <= patterns.size() && !sources.isEmpty(); i++) {
      Callable from = types.signatures.atConstraints(sources.get(Math.max(sources.size() - i, 0)));
      CallSignature pattern = patterns.get(patterns.size() - i);
      Callable to = types.signatures.erased(pattern);
      boolean outer = bivariant;
      bivariant |= pattern.is(CallSignature.Trait.BIVARIANT);
      ListInference.pairParameters(from, to, this::inferReversed);
      bivariant = outer;
      Type guarded = to.guarded();
      Type proved = guarded == null ? null : from.guarded();
      if (guarded != null && proved != null) {
        infer(proved, guarded);
      } else if (hasVariables(to.result())) {
        infer(from.result(), to.result());
      }
    }
  }

  /** The source as a use of this alias, also where it has been given another name since. */
  private Sugar.@Nullable Alias asUseOf(Symbol alias, Type source) {
    if (source instanceof Sugar.Alias it && it.symbol() == alias && !isComputedAway(it)) {
      return it;
    }
    Sugar.Alias origin = types.references.originOf(types.resolve(source));
    return origin != null && origin.symbol() == alias ? origin : null;
  }

  /** As in tsc, what an alias has picked out of its arguments says nothing of those. */
  private boolean isComputedAway(Sugar.Alias alias) {
    if (types.resolve(alias) instanceof Type.Deferred
        || !(alias.symbol().typeDeclaration().node() instanceof Declaration.TypeAlias declared)) {
      return false;
    }
    TypeNode body = declared.type();
    return body instanceof TypeNode.Conditional
        || body instanceof TypeNode.Indexed
        || body instanceof TypeNode.KeyOf
        || (body instanceof TypeNode.Reference
            && types.resolve(alias) != Intrinsic.ANY
            && types.unwrap(alias) instanceof Sugar.Alias inner
            && types.deeper(() -> isComputedAway(inner)));
  }

  private void toIntersection(Type source, Structured.Intersection pattern) {
    List<Type> rest = new ArrayList<>(Intersections.partsOf(types.resolve(source)));
    boolean matched =
        rest.removeIf(
            part -> pattern.parts().stream().anyMatch(other -> types.isIdentical(part, other)));
    Type from = matched && !rest.isEmpty() ? types.intersections.of(rest) : source;
    // A bare variable takes the whole only where the other parts say nothing of it.
    pattern
        .parts()
        .forEach(
            part ->
                inferAs(
                    part instanceof Type.Variable ? Candidates.Rank.LEFT_OVER : rank, from, part));
  }
}
