package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.Declaration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Joins the types that an expression may have, leaving out those that another covers. */
public final class BestUnion {
  private final Types types;

  BestUnion(Types types) {
    this.types = types;
  }

  /** tsc's subtype reduction. Object literals first get the keys that only their siblings have. */
  public Type of(List<Type> candidates) {
    Type all = withSiblingsKeys(types.unions.of(candidates));
    if (!(types.resolve(all) instanceof Union union)) {
      return all;
    }
    Set<Type> fresh = new HashSet<>(Widening.freshObjectsIn(all));
    List<Type> kept = new ArrayList<>();
    for (Type member : union.members()) {
      if (!Primitives.isPrimitive(member)
          && kept.stream().noneMatch(other -> covers(other, member, fresh))) {
        kept.removeIf(other -> covers(member, other, fresh));
        kept.add(member);
      }
    }
    Set<Type> survivors = new HashSet<>(kept);
    return types.unions.filter(all, it -> Primitives.isPrimitive(it) || survivors.contains(it));
  }

  private boolean covers(Type wide, Type narrow, Set<Type> fresh) {
    if (types.properties.haveOtherTags(narrow, wide)) {
      return false;
    } else if (wide instanceof Structured.Instance base
        && narrow instanceof Structured.Instance derived
        && base.symbol().is(Declaration.ClassDeclaration.class)
        && derived.symbol().is(Declaration.ClassDeclaration.class)
        && types.shapes.asInstanceOf(base.symbol(), derived) == null) {
      return false;
    }
    if (fresh.contains(narrow) || fresh.contains(wide)) {
      Shape covering = types.shapeOf(wide);
      if (fresh.contains(wide) && covering.isEmpty() && !types.shapeOf(narrow).isEmpty()) {
        return false;
      } else if (covering.indexes().isEmpty()
          && !covering
              .properties()
              .keySet()
              .containsAll(types.shapeOf(narrow).properties().keySet())) {
        return false;
      }
    }
    return types.fits(narrow, wide, Relation.SUBTYPE);
  }

  private Type withSiblingsKeys(Type union) {
    Siblings siblings = new Siblings(Widening.freshObjectsIn(union));
    return siblings.objects.size() < 2
        ? union
        : types.unions.map(
            union,
            it ->
                Widening.isFreshObject(it)
                    ? types.widening.fresh(siblings.completed(types.resolve(it)))
                    : it);
  }

  /** Object literals that stand at the same place, in one union or in the same property of one. */
  private final class Siblings {
    final List<Type> objects;
    private final Map<String, Property> absent = new LinkedHashMap<>();
    private final Map<String, Siblings> nested = new HashMap<>();

    Siblings(List<Type> objects) {
      this.objects = objects;
      Type nothing =
          types.strictness.exactOptionalPropertyTypes()
              ? Type.Intrinsic.NEVER
              : Type.Intrinsic.UNDEFINED;
      for (Type object : objects.size() < 2 ? List.<Type>of() : objects) {
        for (Property it : types.shapeOf(object).properties().values()) {
          absent.computeIfAbsent(
              it.name(),
              name ->
                  Property.of(
                      it.key(),
                      EnumSet.of(Property.Trait.OPTIONAL, Property.Trait.OF_SIBLING),
                      it.origin(),
                      nothing));
        }
      }
    }

    Type completed(Type object) {
      Shape shape = types.shapeOf(object);
      Map<String, Property> properties = new LinkedHashMap<>(shape.properties());
      properties.replaceAll(
          (name, it) ->
              it.is(Property.Trait.WRITTEN_LITERAL)
                  ? it.map(value -> at(name).completed(value))
                  : it);
      absent.forEach(properties::putIfAbsent);
      return properties.equals(shape.properties())
          ? object
          : Structured.OfValue.literal(properties.values(), shape.indexes(), List.of(object));
    }

    private Siblings at(String name) {
      return nested.computeIfAbsent(
          name,
          key ->
              new Siblings(
                  objects.stream()
                      .map(it -> types.shapeOf(it).properties().get(name))
                      .filter(it -> it != null && it.is(Property.Trait.WRITTEN_LITERAL))
                      .map(Property::type)
                      .toList()));
    }
  }
}
