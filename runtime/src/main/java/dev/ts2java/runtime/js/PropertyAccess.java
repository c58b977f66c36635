package dev.ts2java.runtime.js;

import dev.ts2java.runtime.js.OwnProperties.Property;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the properties of a value whose type the translator does not know. */
final class PropertyAccess {
  private PropertyAccess() {}

  /** Returns the enumerable properties, elements first. */
  static List<Property> enumerate(@Nullable Object value) {
    Object bare = StoredValues.unwrap(value);
    if (bare == null || Js.isUndefined(bare)) {
      throw new JsError.TypeError("Cannot convert undefined or null to object");
    }
    List<Property> properties = new ArrayList<>();
    List<? extends @Nullable Object> elements = elements(bare);
    if (elements != null) {
      for (int i = 0; i < elements.size(); i++) {
        if (SparseList.visits(elements, i)) {
          properties.add(new Property(Integer.toString(i), SparseList.storedAt(elements, i)));
        }
      }
    }
    properties.addAll(OwnProperties.of(bare));
    return properties;
  }

  /** Returns a property of an unwrapped value, or null if it has none. Methods are not found. */
  static @Nullable Property find(Object bare, String key) {
    Property binary = BinaryProperties.find(bare, key);
    if (binary != null) {
      return binary;
    }
    List<? extends @Nullable Object> elements = elements(bare);
    if (elements != null) {
      if (key.equals("length")) {
        return new Property(key, (double) elements.size());
      }
      long index = OwnProperties.rank(key);
      if (bare instanceof RegExpMatch match && index >= elements.size()) {
        return match.properties().stream()
            .filter(it -> it.key().equals(key))
            .findFirst()
            .orElse(null);
      }
      return index < elements.size()
          ? new Property(key, SparseList.storedAt(elements, (int) index))
          : null;
    }
    if (bare instanceof HashMap<?, ?> map && map.containsKey(key)) {
      return new Property(key, map.get(key));
    }
    for (Property property : OwnProperties.of(bare)) {
      if (property.key().equals(key)) {
        return property;
      }
    }
    return builtIn(bare, key);
  }

  private static @Nullable Property builtIn(Object bare, String key) {
    if (bare instanceof Throwable thrown) {
      JsError error = JsError.of(thrown);
      return switch (key) {
        case "name" -> new Property(key, error.name());
        case "message" -> new Property(key, error.message());
        case "cause" -> error.hasCause() ? new Property(key, error.cause()) : null;
        case "errors" ->
            error instanceof JsError.AggregateError all ? new Property(key, all.errors()) : null;
        default -> null;
      };
    }
    if (bare instanceof Address url) {
      return url.properties().stream()
          .filter(it -> it.getKey().equals(key))
          .findAny()
          .map(it -> new Property(key, it.getValue()))
          .orElse(null);
    }
    if (key.equals("size") && bare instanceof SearchParams params) {
      return new Property(key, (double) params.size());
    }
    if (key.equals("size") && bare instanceof Set<?> set) {
      return new Property(key, (double) set.size());
    }
    return key.equals("size") && bare instanceof JsMap<?, ?> map
        ? new Property(key, (double) map.size())
        : null;
  }

  private static @Nullable List<? extends @Nullable Object> elements(Object bare) {
    if (bare instanceof List<?> list) {
      return list;
    }
    if (bare instanceof String text) {
      return new AbstractList<String>() {
        @Override
        public int size() {
          return text.length();
        }

        @Override
        public String get(int index) {
          return text.substring(index, index + 1);
        }
      };
    }
    JsType type = JsType.of(bare);
    return type == JsType.TYPED_ARRAY
        ? TypedArrays.asList(bare)
        : type == JsType.ARRAY ? StoredValues.items(bare) : null;
  }
}
