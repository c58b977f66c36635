package dev.ts2java.frontend.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether a function may stand in for another. */
final class SignatureRelation {
  private final Types types;
  private final Relations relation;

  SignatureRelation(Types types, Relations relation) {
    this.types = types;
    this.relation = relation;
  }

  /** Each wanted overload must be met. As in tsc, overloads are compared without their generics. */
  boolean holds(List<CallSignature> given, List<CallSignature> wanted) {
    if (given.size() == 1 && wanted.size() == 1) {
      return holds(given.get(0), wanted.get(0));
    }
    for (CallSignature target : wanted) {
      Callable erased = types.signatures.erased(target);
      if (given.stream().noneMatch(it -> holds(types.signatures.erased(it), erased, target))) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(CallSignature source, CallSignature target) {
    if (source.is(CallSignature.Trait.ABSTRACT) && !target.is(CallSignature.Trait.ABSTRACT)) {
      return false;
    } else if (source.node().span().equals(target.node().span())
        || relation.kind == Relation.COMPARABLE) {
      return holds(types.signatures.erased(source), types.signatures.erased(target), target);
    }
    Callable wanted = types.signatures.open(target);
    Callable aligned = types.signatures.alignedWith(source, target);
    return (aligned != null && holds(aligned, wanted, target))
        || (source.isGeneric()
            && holds(types.signatures.open(Solver.fitted(types, source, wanted)), wanted, target));
  }

  /**
   * tsc's rule for an implementation: it takes what the overload takes, and their results overlap.
   * A rest parameter that is no plain array passes.
   */
  boolean serves(CallSignature implementation, CallSignature overload) {
    Callable given = types.signatures.erased(implementation);
    Callable wanted = types.signatures.erased(overload);
    return (types.resolve(wanted.result()) == Type.Intrinsic.VOID
            || (overload.isGeneric() && areUsesOfOneType(given.result(), wanted.result()))
            || overlap(given.result(), wanted.result()))
        && (types.signatures.open(overload).wholeRest() != null
            || parameters(given, wanted, isBivariant(overload)));
  }

  /** Of those, tsc lets an erased argument through where we would go on to the members. */
  private boolean areUsesOfOneType(Type first, Type second) {
    return types.resolve(first) instanceof Structured.Instance one
        && types.resolve(second) instanceof Structured.Instance other
        && one.symbol() == other.symbol()
        && !one.symbol().isBuiltIn();
  }

  private boolean overlap(Type first, Type second) {
    return relation.holds(first, second) || relation.holds(second, first);
  }

  private boolean isBivariant(CallSignature target) {
    return target.is(CallSignature.Trait.BIVARIANT)
        || !types.strictness.strictFunctionTypes()
        || relation.kind == Relation.COMPARABLE;
  }

  private boolean holds(Callable given, Callable wanted, CallSignature target) {
    if (!parameters(given, wanted, isBivariant(target))) {
      return false;
    }
    Guard guard = wanted.guard();
    Type guarded = guard == null || guard.asserts() ? null : guard.type();
    if (guard != null && guarded != null) {
      Guard own = given.guard();
      Type proved = own == null || own.position() != guard.position() ? null : own.type();
      return proved != null && relation.holds(proved, guarded);
    }
    Type result = types.resolve(wanted.result());
    return result == Type.Intrinsic.VOID
        || result == Type.Intrinsic.ANY
        || result == Type.Intrinsic.UNKNOWN
        || relation.holds(given.result(), result);
  }

  /** A function may ignore arguments, but may not need more, or narrower ones, than it gets. */
  private boolean parameters(Callable given, Callable wanted, boolean bivariant) {
    if (!wanted.hasRest() && given.minimum() > wanted.fixed().size()) {
      return false;
    } else if (wanted.fixed().isEmpty() && takesAnything(wanted)) {
      return true;
    }
    int whole =
        Math.min(
            given.wholeRest() == null ? Integer.MAX_VALUE : given.fixed().size(),
            wanted.wholeRest() == null ? Integer.MAX_VALUE : wanted.fixed().size());
    int count = Math.max(given.fixed().size(), wanted.fixed().size()) + 1;
    for (int i = 0; i < Math.min(count, whole); i++) {
      Type parameter = given.at(i);
      Type argument = wanted.at(i);
      if (parameter != null && argument != null && !takes(parameter, argument, bivariant)) {
        return false;
      }
    }
    return whole == Integer.MAX_VALUE
        || (!given.hasRest() && given.fixed().size() <= whole)
        || takes(given.from(whole), wanted.from(whole), bivariant);
  }

  private boolean takesAnything(Callable callable) {
    Type all = types.resolve(callable.parameters());
    Type item = all instanceof Type.Array it ? types.resolve(it.element()) : all;
    return item == Type.Intrinsic.ANY || item == Type.Intrinsic.NEVER;
  }

  /**
   * Of a callback only the result is bivariant, which is what makes {@code Promise<T>} covariant.
   */
  private boolean takes(Type parameter, Type argument, boolean bivariant) {
    boolean fits = relation.holds(argument, parameter);
    if (fits || !bivariant) {
      return fits;
    }
    CallSignature taken = callbackIn(parameter);
    CallSignature passed = callbackIn(argument);
    if (taken == null || passed == null) {
      return relation.holds(parameter, argument);
    }
    Callable wanted = types.signatures.erased(taken);
    Callable given = types.signatures.erased(passed);
    return parameters(given, wanted, false) && overlap(given.result(), wanted.result());
  }

  private @Nullable CallSignature callbackIn(Type type) {
    List<Type> members = types.members(type).stream().filter(it -> !Unions.isNothing(it)).toList();
    return members.size() == 1 ? types.signatures.soleSignatureOf(members.get(0)) : null;
  }
}
