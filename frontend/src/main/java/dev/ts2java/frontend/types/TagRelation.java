package dev.ts2java.frontend.types;

import dev.ts2java.frontend.types.Type.Element;
import dev.ts2java.frontend.types.Type.Intrinsic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Fits an object or a tuple to a union one choice of its tags at a time. */
final class TagRelation {
  /** tsc tries at most this many combinations. */
  private static final int TAG_COMBINATIONS = 25;

  private final Types types;

  private final Relations relation;

  TagRelation(Types types, Relations relation) {
    this.types = types;
    this.relation = relation;
  }

  /** {@code { tag: A | B }} fits {@code { tag: A } | { tag: B }}: each choice of tags fits one. */
  boolean holds(Type source, Union target) {
    if (source instanceof Type.Tuple tuple) {
      return holdsForElements(tuple, target);
    } else if (!(source instanceof Structured)) {
      return false;
    } else if (relation.kind == Relation.PLAUSIBLE && fitsBesideVariable(source, target)) {
      return true;
    }
    Shape shape = types.shapeOf(source);
    List<Map<String, Property>> variants = List.of(shape.properties());
    for (Property property : shape.properties().values()) {
      if (!isTag(property.name(), target)) {
        continue;
      }
      List<Type> values = types.members(types.keys.readType(property));
      if (variants.size() * values.size() > TAG_COMBINATIONS) {
        return false;
      }
      variants =
          variants.stream()
              .flatMap(variant -> values.stream().map(value -> with(variant, property, value)))
              .toList();
    }

    return variants.size() > 1
        && variants.stream()
            .allMatch(
                variant -> {
                  Type one =
                      new Structured.OfValue(
                          () ->
                              new Shape(
                                  variant, shape.indexes(), shape.calls(), shape.constructs()));
                  return target.members().stream().anyMatch(member -> relation.holds(one, member));
                });
  }

  /**
   * Where a tag picks the member, tsc compares properties alone, and overlooks the T of {@code T &
   * A}.
   */
  private boolean fitsBesideVariable(Type source, Union target) {
    return Constraints.isOpen(target)
        && types.shapeOf(source).properties().keySet().stream()
            .anyMatch(it -> types.properties.isTag(target, it))
        && target.members().stream()
            .anyMatch(
                it ->
                    it instanceof Structured.Intersection
                        && Constraints.isOpen(it)
                        && relation.shapes.holdsByMembers(source, it));
  }

  private boolean holdsForElements(Type.Tuple source, Union target) {
    for (int i = 0; i < Tuples.fixedLength(source.elements()); i++) {
      Element element = source.elements().get(i);
      List<Type> values = types.members(element.type());
      if (values.size() > 1 && values.size() <= TAG_COMBINATIONS && isTag("" + i, target)) {
        for (Type value : values) {
          List<Element> one = new ArrayList<>(source.elements());
          one.set(i, element.with(value));
          if (!relation.holds(new Type.Tuple(one, source.readonly()), target)) {
            return false;
          }
        }
        return true;
      }
    }
    return false;
  }

  private boolean isTag(String name, Union union) {
    return union.members().stream()
        .filter(member -> member instanceof Structured || member instanceof Type.Tuple)
        .map(member -> types.shapeOf(member).properties().get(name))
        .anyMatch(
            it -> it != null && types.members(it.type()).stream().allMatch(Primitives::isUnit));
  }

  private static Map<String, Property> with(
      Map<String, Property> properties, Property tag, Type value) {
    Map<String, Property> changed = new LinkedHashMap<>(properties);
    changed.put(
        tag.name(),
        new Property(
            tag.key(),
            Property.traits(tag.is(Property.Trait.OPTIONAL) && value == Intrinsic.UNDEFINED, false),
            tag.origin(),
            Lazy.of(value)));
    return changed;
  }
}
