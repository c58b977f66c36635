package dev.ts2java.frontend.check;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.flow.Facts;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.types.Keys;
import dev.ts2java.frontend.types.LimitReached;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Shape;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the types of {@code { ...a, ...b }} and of the rest of an object pattern. */
final class Spreads {
  private final Checker checker;
  private final Types types;

  Spreads(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  /** The type of what is spread, which where it is truthy must be an object. */
  Type operand(Expression.Spread node, Context context) {
    Type type = checker.check(node.operand(), context);
    List<Type> truthy =
        types.constraints.casesOf(type).stream().filter(Facts::canBeTruthy).toList();
    boolean refused =
        truthy.isEmpty()
            ? !types.members(type).isEmpty()
            : types.resolve(type) == Type.Intrinsic.UNKNOWN
                || truthy.stream().anyMatch(Primitives::isPrimitive);
    if (refused) {
      checker.report(Problem.BAD_OBJECT_SPREAD.at(node.span(), checker.text(type)));
      return Type.Intrinsic.ANY;
    }
    return type;
  }

  Type merge(Type before, Type added, boolean readonly) {
    if (checker.isAny(before) || checker.isAny(added)) {
      return Type.Intrinsic.ANY;
    }
    Type objects = types.unions.filter(added, it -> !isEmpty(it));
    int count = types.members(objects).size();
    boolean mayAddNothing = count < types.members(added).size();
    if (count == 0) {
      return before;
    } else if (count == 1) {
      return types.unions.map(before, it -> pair(it, objects, mayAddNothing, readonly));
    }
    LimitReached.checkUnionSize((long) count * types.members(before).size());
    return types.unions.map(
        before,
        left ->
            types.unions.map(
                added,
                right ->
                    isEmpty(types.resolve(right)) ? left : pair(left, right, false, readonly)));
  }

  private boolean isEmpty(Type member) {
    return Primitives.isPrimitive(member)
        || member == Type.Intrinsic.OBJECT
        || (member instanceof Structured
            && !types.isGeneric(member)
            && addsNothing(types.shapeOf(member)));
  }

  private static boolean addsNothing(Shape shape) {
    return shape.indexes().isEmpty()
        && !shape.isCallable()
        && shape.properties().values().stream().allMatch(it -> it.is(Property.Trait.OF_SIBLING));
  }

  private Type pair(Type left, Type right, boolean optional, boolean readonly) {
    Shape own = types.shapeOf(left);
    if (types.isGeneric(left) || types.isGeneric(right)) {
      return isEmpty(types.resolve(left)) ? right : types.intersections.of(List.of(left, right));
    }
    Map<String, Property> properties = new LinkedHashMap<>(own.properties());
    Shape other = types.shapeOf(right);
    for (Property added : other.properties().values()) {
      if (isCopied(added)) {
        boolean absent = optional || added.is(Property.Trait.OPTIONAL);
        properties.put(
            added.name(),
            over(absent ? properties.get(added.name()) : null, added, absent, readonly));
      }
    }
    List<Shape.Index> indexes =
        own.isEmpty()
            ? other.indexes()
            : types.shapeOf(types.unions.of(List.of(left, right))).indexes();
    return Structured.OfValue.literal(properties.values(), indexes, List.of(left, right));
  }

  private static boolean isCopied(Property property) {
    return !property.is(Property.Trait.BEHAVIOUR) && !property.is(Property.Trait.HIDDEN);
  }

  /** A property that may be absent leaves the earlier one of its name possible. */
  private Property over(
      @Nullable Property earlier, Property added, boolean absent, boolean readonly) {
    return Property.inferred(
        added.key(),
        Property.traits(
            absent && (earlier == null || earlier.is(Property.Trait.OPTIONAL)), readonly),
        added.origin(),
        () ->
            earlier == null
                ? added.type()
                : types.bestUnion.of(
                    List.of(
                        earlier.type(),
                        checker.strictness.exactOptionalPropertyTypes()
                            ? added.type()
                            : types.unions.withoutUndefined(added.type()))));
  }

  /** What is left of an object without some of its keys. */
  Type rest(Type whole, List<Type> taken) {
    Set<String> names =
        taken.stream()
            .flatMap(it -> Stream.ofNullable(Keys.propertyName(types.resolve(it))))
            .collect(Collectors.toSet());
    return types.unions.map(
        checker.facts.present(whole),
        member -> {
          if (checker.isAny(member) || (taken.isEmpty() && types.isGeneric(member))) {
            return member;
          } else if (types.isGeneric(member) || taken.stream().anyMatch(types::isGeneric)) {
            return types.builtIn("Omit", member, types.widening.regular(types.unions.of(taken)));
          }
          Shape shape = types.shapeOf(member);
          List<Property> kept =
              shape.properties().values().stream()
                  .filter(it -> isCopied(it) && !names.contains(it.name()))
                  .map(it -> over(null, it, it.is(Property.Trait.OPTIONAL), false))
                  .toList();
          return Structured.OfValue.literal(kept, shape.indexes(), List.of(member));
        });
  }
}
