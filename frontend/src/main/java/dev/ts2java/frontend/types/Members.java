package dev.ts2java.frontend.types;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a property of a value, whatever its type is made of. */
public final class Members {
  private static final Set<String> RECENT_METHODS =
      Set.of(
          "union",
          "intersection",
          "difference",
          "symmetricDifference",
          "isSubsetOf",
          "isSupersetOf",
          "isDisjointFrom",
          "getOrInsert",
          "getOrInsertComputed");

  private final Types types;
  private final Map<Symbol, Boolean> incomplete = new HashMap<>();

  Members(Types types) {
    this.types = types;
  }

  /** The types whose members a value may have: a union's, or those of a variable's constraint. */
  public List<Type> ownersIn(Type type) {
    List<Type> owners = new ArrayList<>();
    for (Type member : types.members(type)) {
      List<Type> bases = types.members(types.constraints.baseOf(overConstraint(member)));
      boolean keepsThis =
          member instanceof Type.Variable
              && bases.size() == 1
              && bases.get(0) instanceof Structured.Instance;
      owners.addAll(keepsThis ? List.of(member) : bases);
    }
    return owners;
  }

  /** A mapping of a variable that is an array is an array too. */
  private Type overConstraint(Type member) {
    if (member instanceof Structured.Closure it
        && types.mapped.isHomomorphicInVariable(it)
        && Objects.requireNonNull(
                    types.mapped.parameterOf((TypeNode.Mapped) it.node(), it.environment))
                .type()
            instanceof Type.Variable source
        && isList(source)) {
      return types.substitution.apply(member, Map.of(source, types.constraints.baseOf(source)));
    }
    return member;
  }

  /** Whether each value of a type is an array or a tuple. */
  public boolean isList(Type type) {
    return ownersIn(type).stream().allMatch(it -> Tuples.elementsOf(it) != null);
  }

  /** A property of one owner, those that all objects have included. */
  public @Nullable Property find(Type owner, String name) {
    return Unions.isNothing(owner) || owner == Type.Intrinsic.UNKNOWN
        ? null
        : types.shapes.find(types.shapeOf(owner), name);
  }

  /** What reading a name gives, by a property or an index signature; null if an owner has none. */
  public @Nullable Type read(Type type, String name) {
    List<Type> found = new ArrayList<>();
    for (Type owner : ownersIn(type)) {
      Property property = find(owner, name);
      Type value =
          property != null
              ? types.keys.readType(property)
              : Unions.isNothing(owner)
                  ? null
                  : types.keys.accessMembers(owner, new Type.Literal(name));
      if (value == null) {
        return null;
      }
      found.add(value);
    }
    return types.unions.of(found);
  }

  /** Whether a property is undefined only by being absent. */
  public boolean isExactlyOptional(Property property) {
    return types.strictness.exactOptionalPropertyTypes()
        && types.strictness.strictNullChecks()
        && property.is(Property.Trait.OPTIONAL)
        && !types.isAssignable(Type.Intrinsic.UNDEFINED, property.type());
  }

  /** tsc's discriminant: it differs between the members, and in some it has only literal values. */
  public boolean isTag(Type union, String name) {
    Set<Type> seen = new HashSet<>();
    for (Type owner : ownersIn(union)) {
      Property property = find(owner, name);
      if (property != null) {
        seen.add(types.resolve(types.keys.readType(property)));
      }
    }
    return seen.size() > 1
        && seen.stream()
            .anyMatch(
                it ->
                    it instanceof Type.Template
                        || types.members(it).stream().allMatch(Primitives::isUnit));
  }

  /** A quick test, for large unions: whether the first property of an object rules another out. */
  boolean haveOtherTags(Type first, Type second) {
    if (!Structured.OfValue.Kind.LITERAL.made(first) || !(second instanceof Structured)) {
      return false;
    }
    Iterator<Property> all = types.shapeOf(first).properties().values().iterator();
    Property tag = all.hasNext() ? all.next() : null;
    Object value = tag == null ? null : Primitives.valueOf(types.resolve(tag.type()));
    Property twin =
        tag == null || value == null ? null : types.shapeOf(second).properties().get(tag.name());
    Object other = twin == null ? null : Primitives.valueOf(types.resolve(twin.type()));
    return other != null && !other.equals(value);
  }

  /** Whether a class's instances are, by what they extend, those of another. */
  public boolean derivesFrom(Type resolved, Type base) {
    if (resolved instanceof Structured.Intersection it) {
      return it.parts().stream().anyMatch(part -> derivesFrom(part, base));
    } else if (Constraints.isOpen(resolved)) {
      return types.members(types.constraints.baseOf(resolved)).stream()
          .allMatch(it -> derivesFrom(it, base));
    } else if (base instanceof Type.Array) {
      return Tuples.elementsOf(resolved) != null;
    } else if (Primitives.isPrimitive(resolved) || !(base instanceof Structured.Instance it)) {
      return resolved.equals(base);
    } else if (it.symbol() == types.names.builtIn("Object")) {
      return true;
    } else {
      return it.symbol() == types.names.builtIn("Function")
          ? isFunction(resolved)
          : types.shapes.asInstanceOf(it.symbol(), resolved) != null;
    }
  }

  public boolean isFunction(Type resolved) {
    return types.shapeOf(resolved).isCallable()
        || types.shapes.asInstanceOf(types.names.builtIn("Function"), resolved) != null;
  }

  /**
   * Whether it may have members that we do not know: ours is a sketch, or what it extends is
   * unknown.
   */
  public boolean isIncomplete(Type resolved) {
    if (resolved instanceof Structured.Intersection it) {
      return it.parts().stream().anyMatch(this::isIncomplete);
    } else if (resolved instanceof Type.Variable) {
      return types.members(types.constraints.baseOf(resolved)).stream()
          .anyMatch(this::isIncomplete);
    } else if (resolved instanceof Structured.Instance it) {
      return isIncomplete(it);
    } else if (Structured.OfValue.Kind.INCOMPLETE.made(resolved)) {
      return true;
    }
    return types.gaps.inheritsUnknownMembers(resolved);
  }

  private boolean isIncomplete(Structured.Instance instance) {
    Boolean known = incomplete.putIfAbsent(instance.symbol(), false);
    if (known == null) {
      known =
          instance.symbol().isPartial()
              || types.supertypesOf(instance).stream()
                  .map(types::resolve)
                  .anyMatch(it -> it == Type.Intrinsic.ANY || isIncomplete(it));
      incomplete.put(instance.symbol(), known);
    }
    return known;
  }

  /** Whether it came after ES2023, so that code for an earlier target need not implement it. */
  boolean isRecent(Property property) {
    String name = property.name();
    return isOf("IteratorObject", property)
        ? !isOf("Iterator", property) && !name.equals(Keys.symbolNamed("iterator").key())
        : (isOf("Set", property) || isOf("Map", property)) && RECENT_METHODS.contains(name);
  }

  private boolean isOf(String builtIn, Property property) {
    Property own = types.shapeOf(types.builtIn(builtIn)).properties().get(property.name());
    return own != null && own.origin().equals(property.origin());
  }
}
