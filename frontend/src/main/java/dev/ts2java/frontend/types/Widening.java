package dev.ts2java.frontend.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    return eachPart(type, it -> isFreshObject(it) ? types.resolve(it) : it);
  }

  private static boolean isBareNothing(Type type) {
    return type == Type.Intrinsic.NULL || type == Type.Intrinsic.UNDEFINED;
  }

  /** The same literals, no longer ready to widen. */
  public Type regular(Type type) {
    return eachPart(type, it -> isFreshLiteral(it) ? types.resolve(it) : it);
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
  private Type eachPart(Type type, UnaryOperator<Type> change) {
    return type instanceof Sugar.Choice it
        ? types.unions.of(it.parts().stream().map(part -> eachPart(part, change)).toList())
        : change.apply(type);
  }

  /** Each fresh literal as its primitive, or its enum, unless the union also has it as declared. */
  public Type literals(Type type) {
    if (!hasFreshLiteral(type)) {
      return type;
    }
    Set<Type> declared =
        types.unions.membersOf(
            eachPart(type, it -> it instanceof Sugar.Fresh ? Type.Intrinsic.NEVER : it));
    return eachPart(
        type,
        it ->
            !isFreshLiteral(it)
                ? it
                : declared.contains(types.resolve(it)) ? Type.Intrinsic.NEVER : base(it));
  }

  public static boolean hasFreshLiteral(Type type) {
    return type instanceof Sugar.Choice it
        ? it.parts().stream().anyMatch(Widening::hasFreshLiteral)
        : isFreshLiteral(type);
  }

  private static boolean isFreshLiteral(Type type) {
    return type instanceof Sugar.Fresh && !isFreshObject(type);
  }

  /** The object literals in a type that have not been stored yet, resolved. */
  public static List<Type> freshObjectsIn(Type type) {
    if (type instanceof Sugar.Choice it) {
      return it.parts().stream().flatMap(part -> freshObjectsIn(part).stream()).toList();
    }
    return type instanceof Sugar.Fresh it && it.resolved instanceof Structured object
        ? List.of(object)
        : List.of();
  }
}
