package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes one object type of a union that TypeScript infers from several literals with the same keys,
 * as in {@code [{ a: 1 }, { a: 2, b: 3 }]}. Nobody has declared its members, and nothing needs
 * them.
 */
final class LiteralUnions {
  private final Types types;
  private final Map<Set<Type>, Type> merged = new HashMap<>();

  LiteralUnions(Types types) {
    this.types = types;
  }

  /** Null where the values are not all such literals. */
  @Nullable Type merge(Set<Type> values) {
    if (!values.stream()
            .allMatch(
                it ->
                    it instanceof Structured.OfValue each
                        && each.kind() == Structured.OfValue.Kind.LITERAL
                        && types.shapeOf(it).indexes().isEmpty())
        || values.stream().map(it -> types.shapeOf(it).properties().keySet()).distinct().count() > 1
        || values.stream()
            .flatMap(it -> types.shapeOf(it).properties().values().stream())
            .anyMatch(it -> it.is(Property.Trait.METHOD))) {
      return null;
    }
    return merged.computeIfAbsent(values, this::build);
  }

  private Type build(Set<Type> values) {
    List<Property> properties = new ArrayList<>();
    Type fullest =
        Collections.max(
            values,
            Comparator.comparingLong(
                it ->
                    types.shapeOf(it).properties().values().stream()
                        .filter(each -> !each.is(Property.Trait.OPTIONAL))
                        .count()));
    for (Property first : types.shapeOf(fullest).properties().values()) {
      List<Property> all =
          values.stream()
              .map(it -> Objects.requireNonNull(types.shapeOf(it).properties().get(first.name())))
              .toList();
      Type type = types.unions.of(all.stream().map(Property::type).toList());
      properties.add(
          Property.of(
              first.key(),
              Property.traits(all.stream().anyMatch(it -> it.is(Property.Trait.OPTIONAL)), false),
              first.origin(),
              type));
    }
    return Structured.OfValue.literal(properties, List.of(), List.copyOf(values));
  }
}
