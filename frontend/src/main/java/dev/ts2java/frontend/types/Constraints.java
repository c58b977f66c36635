package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What is known of a type that still depends on a variable. */
public final class Constraints {
  /** A chain of constraints that is longer than this goes round in a circle. */
  private static final int STEPS = 30;

  private final Types types;
  private final Map<Type, Type> bases = new HashMap<>();
  private int depth;

  Constraints(Types types) {
    this.types = types;
  }

  /** Whether the resolved type, or a member or part of it, is a variable or waits for one. */
  public static boolean isOpen(Type resolved) {
    if (resolved instanceof Union it) {
      return it.members().stream().anyMatch(Constraints::isOpen);
    } else if (resolved instanceof Structured.Intersection it) {
      return it.parts().stream().anyMatch(Constraints::isOpen);
    }
    return resolved instanceof Type.Variable || resolved instanceof Type.Deferred;
  }

  /** The type with each variable at its top replaced by the widest that it can be. */
  public Type baseOf(Type type) {
    Type resolved = types.resolve(type);
    if (!isOpen(resolved)) {
      return type;
    }
    Type base = bases.get(resolved);
    if (base == null) {
      if (depth >= STEPS) {
        return Type.Intrinsic.ANY;
      }
      depth++;
      try {
        base = compute(resolved);
      } finally {
        depth--;
      }
      bases.put(resolved, base);
    }
    return base;
  }

  /** The members of the base of each member; an unknown among them does not hide the others. */
  public List<Type> casesOf(Type type) {
    List<Type> cases = new ArrayList<>();
    for (Type member : types.members(type)) {
      cases.addAll(types.members(baseOf(member)));
    }
    return cases;
  }

  /** Whether it waits for a condition, of which tsc may know a narrower constraint than we do. */
  public boolean isUncertain(Type type) {
    return types.members(type).stream()
        .flatMap(it -> Intersections.partsOf(it).stream())
        .anyMatch(
            it ->
                it instanceof Type.Deferred deferred
                    && (deferred.operator() == Type.Operator.CONDITION
                        || isUncertain(deferred.operands().get(0))));
  }

  private Type compute(Type resolved) {
    if (resolved instanceof Union it) {
      return types.unions.of(it.members().stream().map(this::baseOf).toList());
    } else if (resolved instanceof Structured.Intersection it) {
      // A variable that is narrowed to one member of its constraint is that member.
      return types.intersections.of(
          it.parts().stream()
              .filter(
                  part ->
                      !isOpen(part)
                          || Collections.disjoint(types.members(baseOf(part)), it.parts()))
              .map(this::baseOf)
              .toList());
    }
    return baseOf(next(resolved));
  }

  /** One step wider than a variable or a deferred type. */
  Type next(Type open) {
    if (open instanceof Type.Variable it) {
      Type constraint = types.parameters.constraintOf(it);
      return constraint == Type.Intrinsic.ANY ? Type.Intrinsic.UNKNOWN : grounded(constraint, it);
    }
    Type.Deferred deferred = (Type.Deferred) open;
    return switch (deferred.operator()) {
      case KEYOF -> types.keys.keyOf(Type.Intrinsic.ANY);
      case CHANGE_CASE -> Type.Intrinsic.STRING;
      case INDEX -> ofAccess(deferred);
      case CONDITION -> ofCondition(deferred);
    };
  }

  /**
   * In {@code T extends Base & Checked<T>}, a part that maps over the variable only checks its
   * arguments. Its members would need those of the variable, which would need its own.
   */
  private Type grounded(Type constraint, Type.Variable variable) {
    if (!(types.resolve(constraint) instanceof Structured.Intersection both)) {
      return constraint;
    }
    List<Type> kept =
        both.parts().stream()
            .filter(
                it ->
                    !(types.resolve(it) instanceof Structured.Closure part
                        && part.node() instanceof TypeNode.Mapped
                        && part.captured().stream().map(types::resolve).anyMatch(variable::equals)))
            .toList();
    return kept.isEmpty() || kept.size() == both.parts().size()
        ? constraint
        : types.intersections.of(kept);
  }

  private Type ofAccess(Type.Deferred access) {
    Type simpler = simplified(access);
    if (!simpler.equals(access)) {
      return simpler;
    }
    Type object = types.resolve(access.operands().get(0));
    Type index = types.resolve(access.operands().get(1));
    Type keys = index instanceof Type.Variable ? types.resolve(next(index)) : index;
    Type owner = types.resolve(baseOf(object));
    if (owner instanceof Structured.Closure it
        && types.mapped.isGeneric(it)
        && types.mapped.keysAreAsWritten(it)) {
      return types.mapped.valueAt(it, index);
    }
    if (keys instanceof Type.Deferred it && it.operator() == Type.Operator.KEYOF) {
      // A key of T may be one that its constraint lacks, unless that has every key.
      Shape shape = types.shapeOf(owner);
      Type all = types.keys.indexedValue(shape, Type.Intrinsic.STRING);
      return Objects.requireNonNullElse(all, Type.Intrinsic.UNKNOWN);
    }
    Type found = types.keys.accessMembers(owner, baseOf(index));
    if (found == null && types.isGeneric(index)) {
      // The keys that a mapping picks out of T are keys of T, whatever their own constraint says.
      found = types.keys.indexedValue(types.shapeOf(owner), Type.Intrinsic.STRING);
    }
    return found == null ? Type.Intrinsic.UNKNOWN : found;
  }

  private Type ofCondition(Type.Deferred condition) {
    List<Type> operands = condition.operands();
    if (types.resolve(operands.get(0)) instanceof Type.Variable checked
        && types.resolve(next(checked)) != Type.Intrinsic.UNKNOWN) {
      Type distributed = types.substitution.apply(condition, Map.of(checked, next(checked)));
      if (types.resolve(distributed) != Type.Intrinsic.NEVER) {
        return distributed;
      }
    }
    if (types.resolve(operands.get(0)) instanceof Type.Deferred checked
        && checked.operator() == Type.Operator.INDEX
        && condition.captured.contains(operands.get(0))) {
      Type widest = baseOf(checked);
      Type distributed =
          types.resolve(widest) == Type.Intrinsic.UNKNOWN
              ? Type.Intrinsic.NEVER
              : types.conditionals.resume(
                  condition, at -> at.map(it -> it.equals(operands.get(0)) ? widest : it));
      if (types.resolve(distributed) != Type.Intrinsic.NEVER) {
        return distributed;
      }
    }
    return branchesOf(condition);
  }

  /** Either result of a condition; where the first is what was tested, it has passed the test. */
  Type branchesOf(Type.Deferred condition) {
    List<Type> operands = condition.operands();
    Type whenTrue =
        operands.get(2).equals(operands.get(0))
            ? types.intersections.of(operands.subList(0, 2))
            : operands.get(2);
    return types.unions.of(List.of(whenTrue, operands.get(3)));
  }

  /**
   * An access to a mapping is its template, and a variable that is awaited is taken to be no
   * promise.
   */
  public Type simplified(Type resolved) {
    if (resolved instanceof Type.Deferred it && it.operator() == Type.Operator.INDEX) {
      Type object = types.resolve(simplified(types.resolve(it.operands().get(0))));
      if (object instanceof Structured.Closure closure && types.mapped.keysAreAsWritten(closure)) {
        return types.mapped.valueAt(closure, it.operands().get(1));
      } else if (object instanceof Type.Array array
          && types.isAssignable(it.operands().get(1), Type.Intrinsic.NUMBER)) {
        return array.element();
      }
    } else if (resolved instanceof Type.Deferred it && types.conditionals.isAwaited(it)) {
      return it.operands().get(0);
    }
    return resolved;
  }
}
