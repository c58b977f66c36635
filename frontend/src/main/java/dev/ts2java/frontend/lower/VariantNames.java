package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Shape;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names the anonymous members of a union: by their tag, or else by what sets them apart. */
final class VariantNames {
  private final Types types;
  private final List<Type> alternatives;

  /**
   * A tag of one letter would read as a type variable, so in a schema its property comes before it.
   */
  private final boolean ofSchemas;

  private @Nullable Map<String, Integer> occurrences;

  VariantNames(Types types, List<Type> alternatives) {
    this.types = types;
    this.alternatives = alternatives;
    this.ofSchemas = alternatives.stream().map(types::resolve).anyMatch(ObjectBodies::isOfSchema);
  }

  String of(Type alternative) {
    Type type = types.resolve(alternative);
    if (type instanceof Type.Tuple tuple) {
      return "tuple " + tuple.elements().size();
    } else if (!isAnonymousObject(type)) {
      return type instanceof Type.Array ? "items" : "variant";
    }
    Shape shape = types.shapeOf(type);
    List<Property> required =
        shape.properties().values().stream().filter(it -> !it.is(Property.Trait.OPTIONAL)).toList();
    List<String> tags =
        required.stream().flatMap(property -> Stream.ofNullable(tag(property))).toList();
    Map<String, Integer> counts = occurrences();
    return tags.stream()
        .filter(tag -> counts.getOrDefault(tag, 0) == 1)
        .findFirst()
        .or(
            () ->
                required.stream()
                    .map(VariantNames::having)
                    .filter(name -> counts.getOrDefault(name, 0) == 1)
                    .findFirst())
        .or(
            () ->
                tags.stream()
                    .filter(tag -> counts.getOrDefault(tag, 0) < alternatives.size())
                    .reduce((a, b) -> a + " " + b))
        .or(
            () ->
                shape.properties().values().stream()
                    .filter(this::isDistinctive)
                    .map(VariantNames::having)
                    .findFirst())
        .orElse(
            shape.isCallable() ? "function" : shape.properties().isEmpty() ? "entries" : "variant");
  }

  /** A named interface needs no name, and its members are not worth resolving for one. */
  private static boolean isAnonymousObject(Type type) {
    return type instanceof Structured
        && !(type instanceof Structured.Instance it && it.arguments().isEmpty());
  }

  private Map<String, Integer> occurrences() {
    Map<String, Integer> counts = occurrences;
    if (counts == null) {
      counts = new HashMap<>();
      for (Type alternative : alternatives) {
        for (Property property :
            types.resolve(alternative) instanceof Structured it
                ? types.shapeOf(it).properties().values()
                : List.<Property>of()) {
          if (!property.is(Property.Trait.OPTIONAL)) {
            counts.merge(having(property), 1, Integer::sum);
            counts.merge(String.valueOf(tag(property)), 1, Integer::sum);
          }
        }
      }
      occurrences = counts;
    }
    return counts;
  }

  /** Whether a property can hold a value, and no other member has it. */
  private boolean isDistinctive(Property property) {
    return ObjectBodies.isData(property)
        && !types.members(property.type()).stream().allMatch(Unions::isNothing)
        && alternatives.stream()
                .filter(
                    it ->
                        types.resolve(it) instanceof Structured other
                            && types.shapeOf(other).properties().containsKey(property.name()))
                .count()
            == 1;
  }

  private static String having(Property property) {
    return "with " + property.name();
  }

  private @Nullable String tag(Property property) {
    Type type =
        ObjectBodies.isData(property) ? types.resolve(property.type()) : Type.Intrinsic.UNKNOWN;
    Object value = Primitives.valueOf(type);
    if (type instanceof Type.EnumLiteral member) {
      return member.name();
    } else if (value instanceof Boolean holds) {
      return (holds ? "" : "not ") + property.name();
    }
    return value == null
        ? null
        : value instanceof String text && (text.length() > 1 || !ofSchemas)
            ? text
            : property.name() + " " + Primitives.text(value);
  }
}
