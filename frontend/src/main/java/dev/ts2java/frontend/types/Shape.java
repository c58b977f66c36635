package dev.ts2java.frontend.types;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The members of a type, inherited ones included, in declaration order. */
public record Shape(
    Map<String, Property> properties,
    List<Index> indexes,
    List<CallSignature> calls,
    List<CallSignature> constructs) {
  static final Shape EMPTY = of(List.of());

  /** An index signature, whose key is resolved and no union. */
  public record Index(Type key, Type value, boolean readonly) {}

  static Shape of(Collection<Property> properties) {
    Map<String, Property> byName = new LinkedHashMap<>();
    properties.forEach(property -> byName.put(property.name(), property));
    return new Shape(byName, List.of(), List.of(), List.of());
  }

  public boolean isEmpty() {
    return properties.isEmpty() && indexes.isEmpty() && !isCallable();
  }

  public boolean isCallable() {
    return !calls.isEmpty() || !constructs.isEmpty();
  }

  public @Nullable Index index(Type key) {
    return indexes.stream().filter(index -> index.key().equals(key)).findFirst().orElse(null);
  }
}
