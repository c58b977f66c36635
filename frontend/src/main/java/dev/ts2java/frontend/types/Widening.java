package dev.ts2java.frontend.types;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Turns the type of a literal into the type of a place that holds it. */
public final class Widening {
  private final Types types;
  private final Map<Type, Type> fresh = new HashMap<>();

  Widening(Types types) {
    this.types = types;
  }

  /** The type of a literal as it is written, which widens where it is stored. */
  public Type fresh(Type literal) {
    return literal instanceof Structured
        ? new Sugar.Fresh(literal)
        : fresh.computeIfAbsent(literal, Sugar.Fresh::new);
  }

  /** As in {@code let}: a fresh literal becomes its primitive, or its enum. */
  public Type forMutable(Type type) {
    return forConstant(type instanceof Type.UniqueSymbol ? Type.Intrinsic.SYMBOL : literals(type));
  }

  /** As in {@code const}: literals stay. Without null checks, a lone nothing becomes any. */
  public Type forConstant(Type type) {
    if (!types.strictness.strictNullChecks()) {
      if (isBareNothing(type)) {
        return Type.Intrinsic.ANY;
      } else if (type instanceof Type.Array it && isBareNothing(it.element())) {
        return new Type.Array(Type.Intrinsic.ANY, it.readonly());
      }
    }
    return eachFresh(type, it -> isFreshObject(it) ? types.resolve(it) : it);
  }

  private static boolean isBareNothing(Type type) {
    return type == Type.Intrinsic.NULL || type == Type.Intrinsic.UNDEFINED;
  }

  /** The same literals, no longer ready to widen. */
  public Type regular(Type type) {
    return eachFresh(type, it -> isFreshLiteral(it) ? types.resolve(it) : it);
  }

  /** Every literal, fresh or not, as its primitive or its enum. */
  public Type base(Type type) {
    return types.unions.map(
        type,
        member -> {
          Type resolved = types.resolve(member);
          if (resolved instanceof Type.EnumLiteral it) {
            return types.references.apply(it.owner(), List.of());
          }
          return Primitives.isPrimitive(resolved) ? Primitives.widen(resolved) : member;
        });
  }

  static boolean isFreshObject(Type type) {
    return type instanceof Sugar.Fresh it && it.resolved instanceof Structured;
  }

  /** Nothing is resolved here, so a type that has no fresh part stays as lazy as it was. */
  private Type eachFresh(Type type, UnaryOperator<Type> change) {
    return eachFresh(type, change, new IdentityHashMap<>());
  }

  private Type eachFresh(Type type, UnaryOperator<Type> change, IdentityHashMap<Type, Type> done) {
    if (!(type instanceof Sugar.Choice it) || it.fresh.isEmpty()) {
      return type instanceof Sugar.Fresh ? change.apply(type) : type;
    }
    Type changed = done.get(type);
    if (changed == null) {
      changed =
          types.unions.of(it.parts().stream().map(part -> eachFresh(part, change, done)).toList());
      done.put(type, changed);
    }
    return changed;
  }

  static Set<Type> freshIn(Type type) {
    if (type instanceof Sugar.Choice it) {
      return it.fresh;
    }
    return type instanceof Sugar.Fresh ? Set.of(type) : Set.of();
  }

  /** Each fresh literal as its primitive, or its enum, unless the union also has it as declared. */
  public Type literals(Type type) {
    if (!hasFreshLiteral(type)) {
      return type;
    }
    Set<Type> declared = types.unions.membersOf(eachFresh(type, it -> Type.Intrinsic.NEVER));
    return eachFresh(
        type,
        it ->
            !isFreshLiteral(it)
                ? it
                : declared.contains(types.resolve(it)) ? Type.Intrinsic.NEVER : base(it));
  }

  public static boolean hasFreshLiteral(Type type) {
    for (Type it : freshIn(type)) {
      if (isFreshLiteral(it)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isFreshLiteral(Type type) {
    return type instanceof Sugar.Fresh && !isFreshObject(type);
  }

  /** The object literals in a type that have not been stored yet, resolved. */
  public static List<Type> freshObjectsIn(Type type) {
    return freshIn(type).stream()
        .filter(Widening::isFreshObject)
        .map(it -> Objects.requireNonNull(((Sugar) it).resolved))
        .toList();
  }
}
