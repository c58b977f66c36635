package dev.ts2java.frontend.types;

import dev.ts2java.frontend.types.Property.Trait;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the members of an intersection's parts, or of a union's members. */
final class JoinedShapes {
  private final Types types;

  JoinedShapes(Types types) {
    this.types = types;
  }

  /** An intersection has every member of its parts. */
  Shape ofIntersection(List<Shape> parts) {
    Map<String, Property> properties = new LinkedHashMap<>();
    Map<Type, Shape.Index> indexes = new LinkedHashMap<>();
    for (Shape part : parts) {
      part.properties().forEach((name, property) -> properties.merge(name, property, this::both));
      for (Shape.Index index : part.indexes()) {
        indexes.merge(
            index.key(),
            index,
            (a, b) ->
                new Shape.Index(
                    a.key(),
                    types.intersections.of(List.of(a.value(), b.value())),
                    a.readonly() && b.readonly()));
      }
    }
    return new Shape(
        properties,
        List.copyOf(indexes.values()),
        calls(parts),
        constructors(parts.stream().map(Shape::constructs).filter(it -> !it.isEmpty()).toList()));
  }

  private static List<CallSignature> calls(List<Shape> parts) {
    List<CallSignature> all = new ArrayList<>();
    for (Shape part : parts) {
      int first = all.size();
      all.addAll(part.calls());
      if (first > 0 && part.calls().stream().anyMatch(it -> it.is(CallSignature.Trait.MERGED))) {
        all.set(first, all.get(first).with(CallSignature.Trait.NEXT_PART, true));
      }
    }
    return List.copyOf(all);
  }

  /** tsc's rule: a mixin lends no constructor, and adds its instances to what the others make. */
  private List<CallSignature> constructors(List<List<CallSignature>> parts) {
    List<CallSignature> mixins = new ArrayList<>();
    List<CallSignature> others = new ArrayList<>();
    parts.forEach(it -> (parts.size() > 1 && isMixin(it) ? mixins : others).addAll(it));
    if (mixins.isEmpty()) {
      return others;
    }
    return (others.isEmpty() ? mixins.subList(0, 1) : others)
        .stream().map(it -> mixed(it, mixins)).toList();
  }

  private boolean isMixin(List<CallSignature> constructors) {
    return constructors.size() == 1
        && !constructors.get(0).isGeneric()
        && types.resolve(types.signatures.open(constructors.get(0)).parameters())
            instanceof Type.Array it
        && it.element() == Type.Intrinsic.ANY;
  }

  private CallSignature mixed(CallSignature constructor, List<CallSignature> mixins) {
    List<Type> made =
        Stream.concat(mixins.stream(), Stream.of(constructor))
            .map(it -> types.signatures.open(it).result())
            .toList();
    return constructor.typeParameters().isEmpty()
        ? constructor.making(types.intersections.of(made), constructor.adopted())
        : constructor;
  }

  private Property both(Property first, Property second) {
    if (first == second) {
      return first;
    }
    Set<Trait> traits = EnumSet.allOf(Trait.class);
    traits.removeIf(trait -> !first.is(trait) || !second.is(trait));
    Property.Origin origin =
        second.origin().doc() == null
            ? new Property.Origin(
                second.origin().span(), first.origin().doc(), second.origin().fromKeys())
            : second.origin();
    return new Property(
        first.key(),
        traits,
        origin,
        types.lazily(
            origin.span(),
            first.name(),
            () ->
                types.intersections.of(
                    traits.contains(Trait.OPTIONAL) && types.strictness.exactOptionalPropertyTypes()
                        ? List.of(first.type(), second.type())
                        : List.of(types.keys.readType(first), types.keys.readType(second)))));
  }

  /** A union has the properties that each member has, by name or through an index signature. */
  Shape ofUnion(List<Shape> shapes) {
    Map<String, Property> properties = new LinkedHashMap<>();
    for (Shape shape : shapes) {
      for (Property property : shape.properties().values()) {
        properties.computeIfAbsent(property.name(), name -> shared(property, shapes));
      }
      if (shape.indexes().isEmpty()) {
        break;
      }
    }

    List<Shape.Index> indexes = new ArrayList<>();
    for (Shape.Index first : shapes.isEmpty() ? List.<Shape.Index>of() : shapes.get(0).indexes()) {
      List<Type> values =
          shapes.stream()
              .flatMap(shape -> Stream.ofNullable(shape.index(first.key())))
              .map(Shape.Index::value)
              .toList();
      if (values.size() == shapes.size()) {
        indexes.add(new Shape.Index(first.key(), types.unions.of(values), first.readonly()));
      }
    }
    return new Shape(properties, indexes, List.of(), List.of());
  }

  private @Nullable Property shared(Property first, List<Shape> shapes) {
    List<Property> twins = new ArrayList<>();
    List<Type> indexed = new ArrayList<>();
    for (Shape shape : shapes) {
      Property twin = shape.properties().get(first.name());
      Type value = twin == null ? types.keys.indexedValue(shape, first.key()) : null;
      if (twin != null) {
        twins.add(twin);
      } else if (value != null) {
        indexed.add(value);
      } else {
        return null;
      }
    }
    return new Property(
        first.key(),
        Property.traits(
            twins.stream().anyMatch(it -> it.is(Trait.OPTIONAL)),
            twins.stream().anyMatch(it -> it.is(Trait.READONLY))),
        first.origin(),
        types.lazily(
            first.origin().span(),
            first.name(),
            () ->
                types.unions.of(
                    Stream.concat(twins.stream().map(Property::type), indexed.stream()).toList())));
  }
}
