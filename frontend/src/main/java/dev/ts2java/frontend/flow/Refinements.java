package dev.ts2java.frontend.flow;

import dev.ts2java.frontend.types.Constraints;
import dev.ts2java.frontend.types.Keys;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Relation;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Union;
import dev.ts2java.frontend.types.Unions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** What is left of a type once a value of it has passed, or failed, a test. */
final class Refinements {
  private static final Map<String, Type> PRIMITIVES =
      Map.of(
          "string", Type.Intrinsic.STRING,
          "number", Type.Intrinsic.NUMBER,
          "bigint", Type.Intrinsic.BIGINT,
          "boolean", Type.BOOLEAN,
          "symbol", Type.Intrinsic.SYMBOL,
          "undefined", Type.Intrinsic.UNDEFINED);

  private final Types types;
  private final Facts facts;

  Refinements(Types types, Facts facts) {
    this.types = types;
    this.facts = facts;
  }

  /** After {@code value === other}, or where {@code loose} is set {@code ==}. */
  Type byEquality(Type type, Type other, boolean loose, boolean equal) {
    Type value = types.resolve(other);
    if (Unions.isNullish(value)) {
      Predicate<Type> matches =
          it ->
              loose
                  ? Unions.isNothing(it)
                  : it == value || (it == Type.Intrinsic.VOID && value == Type.Intrinsic.UNDEFINED);
      return types.strictness.strictNullChecks()
          ? facts.keep(type, it -> matches.test(it) == equal)
          : type;
    } else if (!equal) {
      return Primitives.isUnit(value)
          ? facts.keep(type, it -> !Primitives.isUnit(it) || !areComparable(it, value))
          : type;
    }
    Type own = types.resolve(type);
    if (!loose
        && (own == Type.Intrinsic.UNKNOWN
            || types.members(own).stream().anyMatch(facts::isAnyValue))) {
      if (Primitives.isPrimitive(value)
          || value.equals(Type.BOOLEAN)
          || value == Type.Intrinsic.OBJECT) {
        return types.widening.regular(other);
      } else if (own == Type.Intrinsic.UNKNOWN) {
        return value instanceof Structured ? Type.Intrinsic.OBJECT : type;
      }
    }
    Type kept =
        facts.keep(
            type,
            it -> areComparable(it, value) || (loose && isCoercible(it) && isCoercible(value)));
    return withLiteralsOf(value, kept);
  }

  private static boolean isCoercible(Type type) {
    return type == Type.Intrinsic.STRING
        || type == Type.Intrinsic.NUMBER
        || type.equals(Type.BOOLEAN)
        || Primitives.valueOf(type) instanceof Boolean;
  }

  boolean areComparable(Type first, Type second) {
    return types.fits(first, second, Relation.COMPARABLE)
        || types.fits(second, first, Relation.COMPARABLE);
  }

  /** A primitive that equals one of some literals is one of them. */
  Type withLiteralsOf(Type value, Type type) {
    return types.unions.map(
        type,
        member -> {
          Type primitive = types.resolve(member);
          Type literals =
              primitive instanceof Type.Intrinsic
                  ? types.unions.filter(types.resolve(value), it -> isLiteralOf(it, primitive))
                  : Type.Intrinsic.NEVER;
          return literals == Type.Intrinsic.NEVER ? member : literals;
        });
  }

  /** A literal counts with a brand too. */
  private static boolean isLiteralOf(Type value, Type primitive) {
    return value instanceof Structured.Intersection it
        ? it.parts().stream()
            .anyMatch(part -> Primitives.isUnit(part) && Primitives.widen(part) == primitive)
        : Primitives.widen(value) == primitive;
  }

  /** After {@code typeof value === kind}. */
  Type byTypeof(Type type, String kind, boolean equal) {
    Type implied = PRIMITIVES.get(kind);
    if (!equal) {
      return notOfKind(type, kind);
    } else if (types.resolve(type) == Type.Intrinsic.ANY) {
      return implied != null ? implied : type;
    } else if (implied != null) {
      return ofKind(type, kind, implied);
    } else if (kind.equals("function")) {
      return ofKind(type, kind, types.builtIn("Function"));
    }
    Type nothing = facts.keep(type, it -> it == Type.Intrinsic.NULL);
    return types.unions.of(
        List.of(ofKind(facts.present(type), kind, Type.Intrinsic.OBJECT), nothing));
  }

  /** As in tsc, a variable that may be anything is only taken apart by a test for undefined. */
  private Type notOfKind(Type type, String kind) {
    return types.unions.map(
        type,
        member ->
            !kind.equals("undefined")
                    && Constraints.isOpen(types.resolve(member))
                    && types.resolve(types.constraints.baseOf(member)) == Type.Intrinsic.UNKNOWN
                ? member
                : facts.keep(member, it -> !kind.equals(facts.typeofOf(it))));
  }

  private Type ofKind(Type type, String kind, Type implied) {
    Type candidates =
        facts.keep(
            type,
            it ->
                facts.typeofOf(it) == null
                    || kind.equals(facts.typeofOf(it))
                    || isWiderThan(it, implied));
    return types.unions.map(
        candidates,
        member -> {
          Type resolved = types.resolve(member);
          if (!facts.mayBe(member, it -> !kind.equals(facts.typeofOf(it)))) {
            return member;
          }
          return isWiderThan(resolved, implied) && !Constraints.isOpen(resolved)
              ? implied
              : types.intersections.of(List.of(member, implied));
        });
  }

  private boolean isWiderThan(Type member, Type implied) {
    return !Primitives.isPrimitive(member) && types.fits(implied, member, Relation.SUBTYPE);
  }

  /** After a type predicate, or with {@code derived} set after {@code instanceof}. */
  Type byCandidate(Type type, Type candidate, boolean derived, boolean holds) {
    Type own = types.resolve(type);
    if (own == Type.Intrinsic.UNKNOWN && types.resolve(candidate) == own) {
      return holds ? type : Type.Intrinsic.NEVER;
    } else if (own == Type.Intrinsic.UNKNOWN && !holds && !derived) {
      return facts.keep(type, it -> !types.members(candidate).contains(it));
    } else if (own == Type.Intrinsic.ANY || own == Type.Intrinsic.UNKNOWN) {
      boolean tooWide =
          own == Type.Intrinsic.ANY
              && (candidate.equals(types.builtIn("Object"))
                  || candidate.equals(types.builtIn("Function")));
      return holds && !tooWide ? candidate : type;
    } else if (holds) {
      return asCandidate(type, candidate, derived);
    } else if (derived) {
      return facts.keep(
          type,
          it ->
              types.members(candidate).stream()
                  .noneMatch(base -> types.properties.derivesFrom(it, base)));
    }
    Set<Type> proved = types.unions.membersOf(asCandidate(type, candidate, false));
    Type left = types.unions.filter(type, it -> !proved.contains(it));
    return types.unions.map(
        left,
        it ->
            Constraints.isOpen(types.resolve(it))
                ? facts.keep(it, each -> !types.fits(each, candidate, Relation.SUBTYPE))
                : it);
  }

  private Type asCandidate(Type type, Type candidate, boolean derived) {
    Type related =
        types.unions.map(
            candidate,
            wanted -> {
              Type direct = types.unions.map(type, it -> narrower(it, wanted, derived, false));
              return direct != Type.Intrinsic.NEVER
                  ? direct
                  : types.unions.map(type, it -> narrower(it, wanted, derived, true));
            });
    if (related != Type.Intrinsic.NEVER) {
      return related;
    } else if (types.fits(candidate, type, Relation.SUBTYPE)) {
      return candidate;
    } else if (types.isAssignable(type, candidate)) {
      return type;
    }
    return types.isAssignable(candidate, type)
        ? candidate
        : types.intersections.of(List.of(type, candidate));
  }

  /** A variable that may or may not be of the wanted type only counts where nothing else is. */
  private Type narrower(Type member, Type wanted, boolean derived, boolean anyVariable) {
    Type own = types.resolve(member);
    Type other = types.resolve(wanted);
    BiPredicate<Type, Type> within =
        derived ? types.properties::derivesFrom : (a, b) -> types.fits(a, b, Relation.SUBTYPE);
    if (within.test(own, other) && !facts.isAnyValue(own)) {
      return member;
    } else if (within.test(other, own)) {
      return wanted;
    } else if (!Constraints.isOpen(own)
        || !(anyVariable || types.resolve(types.constraints.baseOf(own)) instanceof Union)) {
      return Type.Intrinsic.NEVER;
    }
    Type base = types.constraints.baseOf(own);
    return types.intersections.of(List.of(member, byCandidate(base, wanted, derived, true)));
  }

  /** After {@code name in value}. */
  Type byPresence(Type type, Type key, boolean present) {
    String name = Keys.propertyName(types.resolve(key));
    if (name == null || types.resolve(type) == Type.Intrinsic.ANY) {
      return type;
    } else if (facts.mayBe(type, it -> mayHave(it, key, name, true))) {
      return facts.keep(type, it -> mayHave(it, key, name, present));
    }
    Type has = types.builtIn("Record", types.resolve(key), Type.Intrinsic.UNKNOWN);
    return present ? types.intersections.of(List.of(type, has)) : type;
  }

  private boolean mayHave(Type owner, Type key, String name, boolean present) {
    Property property = types.properties.find(owner, name);
    return property != null
        ? present || property.is(Property.Trait.OPTIONAL)
        : !present
            || (types.resolve(key) instanceof Type.UniqueSymbol
                    ? types.keys.accessMembers(owner, key)
                    : types.properties.read(owner, name))
                != null;
  }

  /** What a declared union can hold once a value of another type is assigned to it. */
  Type byAssignment(Type declared, Type assigned) {
    if (types.resolve(declared).equals(types.resolve(assigned))) {
      return declared;
    }
    List<Type> values = types.members(assigned);
    for (Relation relation : List.of(Relation.ASSIGNABLE, Relation.PLAUSIBLE)) {
      Type kept =
          types.unions.filter(
              declared, it -> values.stream().anyMatch(value -> types.fits(value, it, relation)));
      if (types.fits(assigned, kept, relation)) {
        return assigned instanceof Sugar.Fresh
                && Primitives.valueOf(types.resolve(kept)) instanceof Boolean
            ? assigned
            : kept;
      }
    }
    return declared;
  }
}
