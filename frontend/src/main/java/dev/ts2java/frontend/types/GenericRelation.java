package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of a relation where a side still depends on a variable. */
final class GenericRelation {
  private final Types types;
  private final Relations relation;

  GenericRelation(Types types, Relations relation) {
    this.types = types;
    this.relation = relation;
  }

  boolean applies(Type source, Type target) {
    return source instanceof Type.Variable
        || target instanceof Type.Variable
        || isComputed(source)
        || isComputed(target);
  }

  boolean isComputed(Type type) {
    return type instanceof Type.Deferred
        || (type instanceof Structured.Closure it && types.mapped.isGeneric(it));
  }

  boolean holds(Type source, Type target) {
    Type simplerSource = types.constraints.simplified(source);
    Type simplerTarget = types.constraints.simplified(target);
    if (!simplerSource.equals(source) || !simplerTarget.equals(target)) {
      return relation.holds(simplerSource, simplerTarget);
    }
    return (source instanceof Type.Deferred from
            && target instanceof Type.Deferred to
            && alike(from, to))
        || intoTarget(source, target)
        || fromSource(source, target)
        || isUndecided(source, target);
  }

  /** Whether tsc has rules for the pair that we have not. */
  private boolean isUndecided(Type source, Type target) {
    if (relation.kind == Relation.COMPARABLE) {
      return isComputed(source) || isComputed(target) || !(source instanceof Type.Variable);
    }
    if (relation.kind != Relation.PLAUSIBLE) {
      return false;
    } else if (!Unions.isNothing(source) && source != Type.Intrinsic.UNKNOWN) {
      return isObscureSource(source, target) || isObscureTarget(source, target);
    }
    return target instanceof Type.Deferred it
        && it.operator() == Type.Operator.CONDITION
        && mayTake(it, source);
  }

  /** A condition on a variable may take either branch. Of any other, tsc may rule one out. */
  private boolean mayTake(Type.Deferred condition, Type source) {
    List<Type> operands = condition.operands();
    return !(operands.get(0) instanceof Type.Variable)
        || (relation.holds(source, operands.get(2)) && relation.holds(source, operands.get(3)));
  }

  private boolean isObscureSource(Type source, Type target) {
    if (source instanceof Type.Deferred it) {
      return it.operator() != Type.Operator.KEYOF && !isPlainAccess(it);
    }
    return isComputed(source) && !(isPartial(source) && target instanceof Type.Variable);
  }

  private boolean isObscureTarget(Type source, Type target) {
    return isComputed(target)
        && !(target instanceof Type.Deferred it && (isPlainAccess(it) || filters(it, source)));
  }

  /**
   * Whether it is {@code T[K]} with nothing computed on either side, for which we have all the
   * rules.
   */
  private boolean isPlainAccess(Type.Deferred type) {
    if (type.operator() != Type.Operator.INDEX) {
      return false;
    }
    Type owner = types.resolve(type.operands().get(0));
    Type key = types.resolve(type.operands().get(1));
    return isPlain(owner) && (isPlain(key) || key.equals(types.keys.keyOf(owner)));
  }

  private boolean isPlain(Type resolved) {
    return resolved instanceof Type.Variable || !types.isGeneric(resolved);
  }

  /** Whether it keeps a part of this variable, as {@code Exclude} does. */
  private static boolean filters(Type.Deferred type, Type variable) {
    List<Type> operands = type.operands();
    return type.operator() == Type.Operator.CONDITION
        && variable instanceof Type.Variable
        && operands.get(0).equals(variable)
        && operands.subList(2, 4).containsAll(List.of(variable, Type.Intrinsic.NEVER));
  }

  /** Two conditions are related where they test for the identical type and their results are. */
  private boolean alike(Type.Deferred source, Type.Deferred target) {
    List<Type> from = source.operands();
    List<Type> to = target.operands();
    if (source.operator() != target.operator()) {
      return false;
    } else if (source.operator() == Type.Operator.KEYOF) {
      return relation.holds(to.get(0), from.get(0));
    } else if (source.operator() != Type.Operator.CONDITION) {
      return relation.holds(from.get(0), to.get(0)) && relation.holds(from.get(1), to.get(1));
    }
    return types.isIdentical(from.get(1), to.get(1))
        && (relation.holds(from.get(0), to.get(0)) || relation.holds(to.get(0), from.get(0)))
        && (relation.holds(from.get(2), to.get(2)) || relation.holds(whenTested(from), to.get(2)))
        && relation.holds(from.get(3), to.get(3));
  }

  /**
   * The first result of a condition, for all that its variable is known to be once it has passed.
   */
  private Type whenTested(List<Type> condition) {
    return types.resolve(condition.get(0)) instanceof Type.Variable tested
        ? types.substitution.apply(condition.get(2), Map.of(tested, condition.get(1)))
        : condition.get(2);
  }

  private boolean intoTarget(Type source, Type target) {
    if (target instanceof Structured.Closure it && types.mapped.isGeneric(it)) {
      return intoMapped(source, it);
    }
    if (!(target instanceof Type.Deferred deferred)) {
      return false;
    }
    Type first = types.resolve(deferred.operands().get(0));
    if (deferred.operator() == Type.Operator.KEYOF) {
      return (first instanceof Type.Variable || first instanceof Type.Deferred)
          && !Unions.isNothing(source)
          && relation.holds(source, types.keys.keyOf(types.constraints.next(first)));
    } else if (deferred.operator() == Type.Operator.INDEX) {
      Type written = writable(first, deferred.operands().get(1));
      return written != null && relation.holds(source, written);
    }
    return false;
  }

  /**
   * What fits {@code T[K]} whichever key K is; of the index signatures of a T, only that for
   * numbers counts.
   */
  private @Nullable Type writable(Type object, Type index) {
    if (types.resolve(index) == Type.Intrinsic.ANY) {
      return index;
    }
    Type owner = types.constraints.baseOf(object);
    List<Type> values = new ArrayList<>();
    for (Type key : types.members(types.constraints.baseOf(index))) {
      Type value =
          Keys.propertyName(key) == null
                  && key != Type.Intrinsic.NUMBER
                  && Constraints.isOpen(object)
              ? null
              : types.keys.accessMembers(owner, key);
      if (value == null) {
        return null;
      }
      values.add(value);
    }
    return types.intersections.of(values);
  }

  private boolean intoMapped(Type source, Structured.Closure target) {
    TypeNode.Mapped node = (TypeNode.Mapped) target.node();
    boolean partial = node.optional() == TypeNode.Change.ADD;
    if (partial
        && source instanceof Structured
        && !isComputed(source)
        && types.shapeOf(source).isEmpty()) {
      return true;
    } else if (node.rename() != null || Primitives.isPrimitive(source)) {
      return false;
    }
    Type keys = types.mapped.keysOf(target);
    return (node.optional() != TypeNode.Change.REMOVE || isComputed(source))
        && (partial || !isPartial(source))
        && relation.holds(keys, types.keys.keyOf(source))
        && relation.holds(
            new Type.Deferred(Type.Operator.INDEX, List.of(source, keys)),
            types.mapped.valueAt(target, keys));
  }

  private static boolean isPartial(Type type) {
    return type instanceof Structured.Closure it
        && it.node() instanceof TypeNode.Mapped node
        && node.optional() == TypeNode.Change.ADD;
  }

  private boolean fromSource(Type source, Type target) {
    if (source instanceof Structured.Intersection it) {
      return it.parts().stream().anyMatch(part -> relation.holds(part, target));
    } else if (source instanceof Structured.Closure it
        && (types.mapped.isGeneric(it)
            || (target instanceof Type.Variable && types.mapped.keysAreAsWritten(it)))) {
      return fromMapped(it, target);
    } else if (!Constraints.isOpen(source)) {
      return false;
    }
    Type wider = types.constraints.next(source);
    return (relation.kind == Relation.COMPARABLE && wider == Type.Intrinsic.UNKNOWN)
        || relation.holds(wider, target)
        || (source instanceof Type.Deferred it
            && it.operator() == Type.Operator.CONDITION
            && relation.holds(types.constraints.branchesOf(it), target));
  }

  /** A mapping that has every key of T with a value that fits is a T, as {@code Readonly<T>} is. */
  private boolean fromMapped(Structured.Closure source, Type target) {
    if (target instanceof Type.Variable) {
      Type keys = types.keys.keyOf(target);
      return !isPartial(source)
          && types.mapped.keysAreAsWritten(source)
          && relation.holds(keys, types.mapped.keysOf(source))
          && relation.holds(
              types.mapped.valueAt(source, keys),
              new Type.Deferred(Type.Operator.INDEX, List.of(target, keys)));
    }
    return target == Type.Intrinsic.OBJECT
        || (target instanceof Structured
            && !isComputed(target)
            && relation.shapes.holds(source, target));
  }
}
