package dev.ts2java.translator.diff.wire;

import dev.ts2java.translator.diff.shape.Alternative;
import dev.ts2java.translator.diff.shape.Shape;
import dev.ts2java.translator.diff.shape.Structure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The properties whose literal values tell the members of a union apart. */
public final class Tags {
  private Tags() {}

  /** The required properties of an object that have one value. */
  public static Map<String, Object> of(Alternative alternative) {
    Map<String, Object> tags = new LinkedHashMap<>();
    if (alternative.structure() instanceof Structure.Properties object) {
      object
          .content()
          .named()
          .forEach(
              (name, property) -> {
                List<Alternative> values = property.shape().alternatives();
                if (values.size() == 1
                    && !property.shape().optional()
                    && values.get(0).structure() instanceof Structure.Literal it
                    && it.value() != null) {
                  tags.put(name, it.value());
                }
              });
    }
    return tags;
  }

  /** Whether two objects have a tag with different values, so that no value is of both. */
  public static boolean conflict(Alternative one, Alternative other) {
    Map<String, Object> tags = of(other);
    return of(one).entrySet().stream()
        .anyMatch(it -> !tags.getOrDefault(it.getKey(), it.getValue()).equals(it.getValue()));
  }

  /** The objects of a union that the tags of a value do not rule out. */
  static List<Structure.Properties> candidates(Shape union, Map<?, ?> value) {
    List<Structure.Properties> all = objectsOf(union);
    return all.stream()
        .filter(
            member ->
                member.content().named().keySet().stream()
                    .noneMatch(name -> rulesOut(member, name, value) && tells(name, all)))
        .toList();
  }

  static List<Structure.Properties> objectsOf(Shape union) {
    return union.alternatives().stream()
        .map(Alternative::structure)
        .filter(Structure.Properties.class::isInstance)
        .map(Structure.Properties.class::cast)
        .toList();
  }

  private static boolean rulesOut(Structure.Properties member, String name, Map<?, ?> value) {
    Shape shape = Membership.written(member, name);
    return Membership.declares(member, name)
        && isLiterals(shape)
        && (value.containsKey(name)
            ? Membership.of(shape, value.get(name)) == Verdict.NO
            : !shape.optional());
  }

  private static boolean tells(String name, List<Structure.Properties> members) {
    return members.stream()
            .filter(it -> Membership.declares(it, name))
            .map(it -> Membership.written(it, name))
            .filter(Tags::isLiterals)
            .map(
                it ->
                    Map.entry(
                        it.alternatives().stream()
                            .map(Alternative::structure)
                            .collect(Collectors.toSet()),
                        it.optional()))
            .distinct()
            .limit(2)
            .count()
        > 1;
  }

  /** The runtime takes a plain {@code boolean} for no tag. */
  private static boolean isLiterals(Shape shape) {
    return shape.alternatives().stream().allMatch(it -> it.structure() instanceof Structure.Literal)
        && !shape.alternatives().containsAll(Shape.BOOLEAN.alternatives());
  }
}
