package dev.ts2java.frontend.flow;

import dev.ts2java.frontend.types.Constraints;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Sorts the members of a type by what is true of their values. */
public final class Facts {
  private final Types types;

  Facts(Types types) {
    this.types = types;
  }

  /** The type {@code {}}. */
  public Type anyValue() {
    return types.resolve(types.builtIn("NonNullable", Type.Intrinsic.UNKNOWN));
  }

  /** The members that pass a test; a variable passes with the part of its constraint that does. */
  public Type keep(Type type, Predicate<Type> test) {
    return types.unions.map(
        type,
        member -> {
          Type resolved = types.resolve(member);
          List<Type> cases = casesOf(resolved);
          List<Type> kept = cases.stream().filter(test).toList();
          if (kept.size() == cases.size() || resolved == Type.Intrinsic.ANY) {
            return member;
          }
          return types.intersections.of(
              List.of(
                  resolved instanceof Type.Intrinsic || Constraints.isOpen(resolved)
                      ? member
                      : Type.Intrinsic.UNKNOWN,
                  types.unions.of(kept)));
        });
  }

  /** What a value of a resolved type may be, with no variable left at the top. */
  private List<Type> casesOf(Type resolved) {
    Type base = types.resolve(types.constraints.baseOf(resolved));
    return base == Type.Intrinsic.UNKNOWN && types.strictness.strictNullChecks()
        ? List.of(anyValue(), Type.Intrinsic.NULL, Type.Intrinsic.UNDEFINED)
        : types.members(base);
  }

  /** A union that has all the cases of the declared type again is that type. */
  Type rejoined(Type joined, Type declared) {
    Set<Type> members = types.unions.membersOf(joined);
    Set<Type> whole = new HashSet<>(members);
    for (Type member : types.unions.membersOf(declared)) {
      if ((member == Type.Intrinsic.UNKNOWN || Constraints.isOpen(member))
          && !members.contains(member)) {
        List<Type> cases =
            casesOf(member).stream()
                .map(it -> types.resolve(types.intersections.of(List.of(member, it))))
                .toList();
        if (members.containsAll(cases)) {
          cases.forEach(whole::remove);
          whole.add(member);
        }
      }
    }
    if (whole.equals(types.unions.membersOf(declared))) {
      return declared;
    }
    return whole.equals(members) ? joined : types.unions.of(List.copyOf(whole));
  }

  public boolean mayBe(Type type, Predicate<Type> test) {
    for (Type each : types.constraints.casesOf(type)) {
      if (test.test(each)) {
        return true;
      }
    }
    return false;
  }

  public boolean mayBeNull(Type type) {
    return mayBe(type, it -> it == Type.Intrinsic.NULL);
  }

  public boolean mayBeUndefined(Type type) {
    return mayBe(type, it -> it == Type.Intrinsic.UNDEFINED);
  }

  public boolean mayBeNullish(Type type) {
    return mayBe(type, Unions::isNullish);
  }

  /** What {@code ?.} and {@code ??} go on with. */
  public Type present(Type type) {
    return keep(type, it -> !Unions.isNothing(it));
  }

  public Type absent(Type type) {
    return types.strictness.strictNullChecks() ? keep(type, Unions::isNothing) : type;
  }

  public Type defined(Type type) {
    return types.unions.map(
        type,
        member ->
            mayBe(member, Unions::isNothing)
                ? keep(member, it -> it != Type.Intrinsic.UNDEFINED && it != Type.Intrinsic.VOID)
                : member);
  }

  public Type truthy(Type type) {
    return keep(type, Facts::canBeTruthy);
  }

  Type falsy(Type type) {
    return keep(type, this::canBeFalsy);
  }

  public static boolean canBeTruthy(Type member) {
    Object value = Primitives.valueOf(member);
    return value == null ? !Unions.isNothing(member) : !isFalsy(value);
  }

  public boolean canBeFalsy(Type member) {
    Object value = Primitives.valueOf(member);
    if (!types.strictness.strictNullChecks()
        || member == Type.Intrinsic.ANY
        || member == Type.Intrinsic.UNKNOWN) {
      return true;
    } else if (value != null) {
      return isFalsy(value);
    } else if (member instanceof Structured.Intersection it) {
      return it.parts().stream().anyMatch(part -> Primitives.isPrimitive(part) && canBeFalsy(part));
    }
    return isAnyValue(member)
        || (Primitives.isPrimitive(member) && Primitives.widen(member) != Type.Intrinsic.SYMBOL);
  }

  private static boolean isFalsy(Object value) {
    return value.equals("")
        || value.equals(0.0)
        || value.equals(false)
        || value.equals(BigInteger.ZERO);
  }

  /** Whether it has no members, so that a primitive is one of its values. */
  boolean isAnyValue(Type member) {
    return (member instanceof Structured.Closure || member instanceof Structured.OfValue)
        && !types.isGeneric(member)
        && types.shapeOf(member).isEmpty();
  }

  /** What {@code typeof} says of a member's values, or null where that may be anything. */
  @Nullable String typeofOf(Type member) {
    if (member instanceof Structured.Intersection it) {
      for (Type part : it.parts()) {
        if (Primitives.isPrimitive(part)) {
          return typeofOf(part);
        }
      }
    }
    if (member == Type.Intrinsic.NULL || member == Type.Intrinsic.OBJECT) {
      return "object";
    } else if (Unions.isNothing(member)) {
      return "undefined";
    } else if (Primitives.isPrimitive(member)) {
      return Primitives.widen(member) instanceof Type.Intrinsic it
          ? it.name().toLowerCase(Locale.ROOT)
          : "boolean";
    } else if (member instanceof Type.Intrinsic || isAnyValue(member)) {
      return null;
    }
    return types.properties.isFunction(member) ? "function" : "object";
  }

  /**
   * Whether it may be null or undefined, as any, unknown and a variable without a constraint may.
   */
  public boolean mayBeAbsent(Type type) {
    return !types.members(absent(type)).isEmpty();
  }

  /** The null and the undefined among what a type may be. */
  public Type nullishIn(Type type) {
    return types.unions.of(
        types.constraints.casesOf(type).stream().filter(Unions::isNullish).toList());
  }
}
