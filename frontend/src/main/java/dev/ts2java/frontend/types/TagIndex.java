package dev.ts2java.frontend.types;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the members of a large union that the literal value of an object's tag leaves. */
final class TagIndex {
  /** The members by their value of one property, and those that have no single value for it. */
  private record ByValue(Map<Object, List<Type>> tagged, List<Type> others) {}

  private static final int LARGE = 16;

  private final Types types;
  private final Map<Union, Map<String, ByValue>> known = new HashMap<>();

  TagIndex(Types types) {
    this.types = types;
  }

  /** The members that a resolved type may fit, without a comparison with each. */
  Collection<Type> candidatesFor(Type source, Union union) {
    Collection<Type> fewest = union.members();
    if (fewest.size() < LARGE
        || !(source instanceof Structured)
        || types.isGeneric(source)
        || Primitives.isPrimitive(fewest.iterator().next())) {
      return fewest;
    }
    for (Property property : types.shapeOf(source).properties().values()) {
      Object value = fewest.size() < LARGE ? null : valueOf(property);
      if (value != null) {
        ByValue all = byValue(union, property.name());
        List<Type> tagged = all.tagged().getOrDefault(value, List.of());
        if (tagged.size() + all.others().size() < fewest.size()) {
          fewest = Stream.concat(tagged.stream(), all.others().stream()).toList();
        }
      }
    }
    return fewest;
  }

  private ByValue byValue(Union union, String name) {
    Map<String, ByValue> byName = known.computeIfAbsent(union, key -> new HashMap<>());
    ByValue all = byName.get(name);
    if (all == null) {
      all = new ByValue(new HashMap<>(), new ArrayList<>());
      for (Type member : union.members()) {
        Object value =
            member instanceof Structured && !types.isGeneric(member)
                ? valueOf(types.shapeOf(member).properties().get(name))
                : null;
        (value == null
                ? all.others()
                : all.tagged().computeIfAbsent(value, key -> new ArrayList<>(1)))
            .add(member);
      }
      byName.put(name, all);
    }
    return all;
  }

  private @Nullable Object valueOf(@Nullable Property property) {
    return property == null
            || property.is(Property.Trait.OPTIONAL)
            || property.is(Property.Trait.INFERRED)
            || property.isBeingEvaluated()
        ? null
        : Primitives.valueOf(types.resolve(property.type()));
  }
}
