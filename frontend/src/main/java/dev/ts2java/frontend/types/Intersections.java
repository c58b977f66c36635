package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds intersections: distributes them over unions, and reduces those that hold nothing. */
public final class Intersections {
  private final Types types;
  private final Map<List<Type>, Structured.Intersection> interned = new HashMap<>();

  Intersections(Types types) {
    this.types = types;
  }

  public Type of(List<Type> parts) {
    Map<Type, Type> distinct = new LinkedHashMap<>();
    parts.forEach(part -> distinct.putIfAbsent(types.resolve(part), part));
    distinct.remove(Intrinsic.UNKNOWN);
    if (distinct.containsKey(Intrinsic.NEVER) || distinct.containsKey(Intrinsic.ANY)) {
      return distinct.containsKey(Intrinsic.NEVER) ? Intrinsic.NEVER : Intrinsic.ANY;
    }
    Type result = Intrinsic.UNKNOWN;
    for (Type part : distinct.values()) {
      result = result == Intrinsic.UNKNOWN ? part : pair(result, part);
    }
    return result;
  }

  /** A primitive and {@code {}}, kept apart so that it absorbs no literal beside it; else null. */
  @Nullable Type open(List<Type> pair) {
    List<Type> parts = pair.stream().map(types::resolve).toList();
    boolean open =
        parts.stream().anyMatch(Intersections::isEmptyLiteral)
            && parts.stream()
                .anyMatch(
                    it ->
                        it == Intrinsic.STRING
                            || it == Intrinsic.NUMBER
                            || it == Intrinsic.BIGINT
                            || it instanceof Type.Template);
    return open ? interned.computeIfAbsent(parts, Structured.Intersection::new) : null;
  }

  private Type pair(Type left, Type right) {
    Set<Type> lefts = types.unions.membersOf(left);
    Set<Type> rights = types.unions.membersOf(right);
    for (Type nothing : List.of(Intrinsic.UNDEFINED, Intrinsic.NULL)) {
      // As in tsc, a nothing that both sides have stays out of the cross product.
      if (lefts.size() > 1
          && rights.size() > 1
          && lefts.contains(nothing)
          && rights.contains(nothing)) {
        Type rest =
            of(List.of(types.unions.without(left, nothing), types.unions.without(right, nothing)));
        return named(types.unions.of(List.of(rest, nothing)), left, right);
      }
    }
    // A cross product is needless where both sides are plain literals, as keys are.
    if (lefts.stream().allMatch(Type.Literal.class::isInstance)
        && rights.stream().allMatch(Type.Literal.class::isInstance)) {
      return lefts.containsAll(rights)
          ? right
          : types.unions.map(left, it -> rights.contains(types.resolve(it)) ? it : Intrinsic.NEVER);
    }
    LimitReached.checkUnionSize((long) lefts.size() * rights.size());
    Type crossed =
        types.unions.map(
            left, first -> types.unions.map(right, second -> ofMembers(first, second)));
    return named(crossed, left, right);
  }

  /** The narrower side is most often the result, and has the better name. */
  private Type named(Type result, Type left, Type right) {
    Type resolved = types.resolve(result);
    return resolved.equals(types.resolve(left))
        ? left
        : resolved.equals(types.resolve(right)) ? right : result;
  }

  private Type ofMembers(Type left, Type right) {
    Type first = types.resolve(left);
    Type second = types.resolve(right);
    Set<Type> parts = new LinkedHashSet<>(partsOf(first));
    parts.addAll(partsOf(second));
    Type primitive = null;
    for (Type part : List.copyOf(parts)) {
      if (Primitives.isPrimitive(part) && primitive != null) {
        Type narrower = narrower(primitive, part);
        if (narrower == Intrinsic.NEVER) {
          return narrower;
        } else if (narrower != null) {
          parts.remove(narrower.equals(part) ? primitive : part);
          primitive = narrower;
        }
      } else if (Primitives.isPrimitive(part)) {
        primitive = part;
      }
    }
    if (primitive != null
        && (parts.contains(Intrinsic.OBJECT)
            || (Unions.isNullish(primitive) && parts.stream().anyMatch(Intersections::isObject)))) {
      return Intrinsic.NEVER;
    }
    if (parts.stream()
        .anyMatch(
            part -> !isEmptyLiteral(part) && part != Intrinsic.VOID && !Constraints.isOpen(part))) {

      parts.removeIf(Intersections::isEmptyLiteral);
    }
    Type result =
        parts.size() == 1
            ? parts.iterator().next()
            : interned.computeIfAbsent(List.copyOf(parts), Structured.Intersection::new);
    return result.equals(first) ? left : result.equals(second) ? right : result;
  }

  /** The one of two primitives that lies in the other, never, or null where both must stay. */
  private @Nullable Type narrower(Type first, Type second) {
    boolean sameDomain =
        Primitives.widen(first).equals(Primitives.widen(second))
            || (Unions.isNothing(first) && Unions.isNothing(second));
    if (!sameDomain || (Primitives.isUnit(first) && Primitives.isUnit(second))) {
      return Intrinsic.NEVER;
    } else if (types.isAssignable(first, second)) {
      return first;
    } else if (types.isAssignable(second, first)) {
      return second;
    }
    return Primitives.isUnit(first) || Primitives.isUnit(second) ? Intrinsic.NEVER : null;
  }

  /** tsc's rule: a required property is {@code never} because literal types in it disagree. */
  boolean isImpossible(Structured.Intersection intersection) {
    if (intersection.impossible == null) {
      intersection.impossible = false;
      intersection.impossible = hasClashingTag(intersection);
    }
    return intersection.impossible;
  }

  private boolean hasClashingTag(Structured.Intersection intersection) {
    Map<String, List<Property>> byName = new LinkedHashMap<>();
    for (Type part : intersection.parts()) {
      if (part instanceof Structured) {
        types
            .shapeOf(part)
            .properties()
            .forEach(
                (name, property) ->
                    byName.computeIfAbsent(name, key -> new ArrayList<>(1)).add(property));
      }
    }
    for (List<Property> twins : byName.values()) {
      if (twins.size() > 1 && !twins.stream().allMatch(it -> it.is(Property.Trait.OPTIONAL))) {
        List<Type> declared = twins.stream().map(types.keys::readType).toList();
        boolean tagged =
            declared.stream()
                .anyMatch(
                    type ->
                        types.resolve(type) instanceof Type.Template
                            || types.unions.membersOf(type).stream().allMatch(Primitives::isUnit));
        if (tagged
            && declared.stream().noneMatch(type -> types.resolve(type) == Intrinsic.NEVER)
            && types.resolve(of(declared)) == Intrinsic.NEVER) {
          return true;
        }
      }
    }
    return false;
  }

  public static List<Type> partsOf(Type resolved) {
    return resolved instanceof Structured.Intersection it ? it.parts() : List.of(resolved);
  }

  private static boolean isObject(Type type) {
    return type instanceof Structured || type instanceof Type.Array || type instanceof Type.Tuple;
  }

  /** Whether it is {@code {}} as written. */
  static boolean isEmptyLiteral(Type type) {
    return type instanceof Structured.Closure it
        && it.node() instanceof TypeNode.Members literal
        && literal.members().isEmpty();
  }
}
