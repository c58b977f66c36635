package dev.ts2java.spring.internal.describe;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON Schema of the 2020-12 draft, under construction. The value of {@code $ref} is a {@link
 * Component}, or the {@code Type} of a class that is not generated.
 */
public record Keywords(Map<String, Object> all) {
  /** The value of {@code discriminator}. */
  public record Discriminator(String property, Map<String, Component> mapping) {}

  /** The text of a JSDoc {@code @default}, which is the value of {@code default} if it is JSON. */
  public record Documented(String text) {}

  static Keywords any() {
    return new Keywords(new LinkedHashMap<>());
  }

  static Keywords never() {
    return any().with("not", any());
  }

  static Keywords of(String type) {
    return any().with("type", List.of(type));
  }

  static Keywords ref(Object target) {
    return any().with("$ref", target);
  }

  static Keywords anyOf(List<Keywords> options) {
    List<Keywords> distinct = options.stream().distinct().toList();
    return distinct.size() == 1 ? distinct.get(0) : any().with("anyOf", distinct);
  }

  static Keywords arrayOf(Keywords item) {
    return of("array").with("items", item);
  }

  static Keywords tupleOf(List<Keywords> items, int least, @Nullable Keywords rest) {
    Keywords tuple = of("array").with("prefixItems", items).with("minItems", least);
    return rest == null ? tuple.with("maxItems", items.size()) : tuple.with("items", rest);
  }

  /** Takes strings, numbers and booleans. */
  static Keywords among(List<?> literals) {
    List<String> types = literals.stream().map(Keywords::typeOf).distinct().toList();
    List<Object> values = literals.stream().map(Keywords::plain).distinct().toList();
    if (types.size() > 1) {
      return anyOf(
          types.stream()
              .map(type -> among(literals.stream().filter(it -> typeOf(it).equals(type)).toList()))
              .toList());
    }
    return types.isEmpty() ? never() : any().with("type", types).with("enum", values);
  }

  /** Returns a whole double as an integer, so that it is written without a fraction. */
  static Object plain(Object scalar) {
    return scalar instanceof Double number
            && number == (double) number.longValue()
            && Math.abs(number) < 1e18
        ? (Object) number.longValue()
        : scalar;
  }

  private static String typeOf(Object literal) {
    return literal instanceof String ? "string" : literal instanceof Boolean ? "boolean" : "number";
  }

  Keywords with(String keyword, Object value) {
    all.put(keyword, value);
    return this;
  }

  Keywords orNull() {
    if (all.get("not") instanceof Keywords refused) {
      return refused.all.isEmpty() ? of("null") : any();
    }
    if (all.isEmpty() || types().contains("null")) {
      return this;
    }
    if (types().isEmpty() || all.containsKey("enum")) {
      return anyOf(List.of(this, of("null")));
    }
    return with("type", List.of(types().get(0), "null"));
  }

  /** Returns the value of {@code type}, which is empty where any is admitted. */
  public List<String> types() {
    return list("type", String.class);
  }

  /** Returns the value of a keyword that has a list, which is empty if it is not there. */
  public <T> List<T> list(String keyword, Class<T> type) {
    return all.get(keyword) instanceof List<?> values
        ? values.stream().map(type::cast).toList()
        : List.of();
  }

  /** Returns the value of a keyword that has a schema for each name. */
  public Map<String, Keywords> named(String keyword) {
    Map<String, Keywords> schemas = new LinkedHashMap<>();
    if (all.get(keyword) instanceof Map<?, ?> values) {
      values.forEach((name, value) -> schemas.put((String) name, (Keywords) value));
    }
    return schemas;
  }

  /** Returns the components that this schema refers to, at any depth. */
  List<Component> components() {
    List<Component> found = new ArrayList<>();
    collect(this, found);
    return found;
  }

  private static void collect(@Nullable Object value, List<Component> found) {
    if (value instanceof Component component) {
      found.add(component);
    } else if (value instanceof Keywords schema) {
      collect(schema.all, found);
    } else if (value instanceof Map<?, ?> map) {
      collect(map.values(), found);
    } else if (value instanceof Collection<?> values) {
      values.forEach(it -> collect(it, found));
    }
  }
}
