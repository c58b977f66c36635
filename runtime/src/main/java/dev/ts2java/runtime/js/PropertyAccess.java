package dev.ts2java.runtime.js;

import dev.ts2java.runtime.js.OwnProperties.Property;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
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
    Extras.Slot extra = JsType.of(bare).isPrimitive() ? null : Extras.find(bare, key);
    if (extra != null) {
      return new Property(key, extra.readFrom(bare));
    }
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
      return index < elements.size() && SparseList.visits(elements, (int) index)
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

  /** Returns what an unwrapped value has from its class or its prototype, or else undefined. */
  static @Nullable Object inherited(Object bare, String key) {
    Method method = Members.behaviour(bare, key);
    if (method != null) {
      return method.isAnnotationPresent(Getter.class)
          ? Calling.invoke(bare, method, List.of(), key)
          : Members.asFunction(bare, method);
    }
    if (bare instanceof AsyncIterator<?> && AsyncIteratorView.isStart(key)) {
      return new JsFunction(0, true, null, (self, arguments) -> bare);
    }
    Extras.Slot parent = Extras.find(bare, Extras.PARENT);
    if (parent != null) {
      return parent.value() == null ? Js.UNDEFINED : Js.get(parent.value(), key);
    } else if (key.equals("constructor")) {
      return JsClass.ofValue(bare);
    }
    JsClass own = JsSymbol.isKey(key) ? JsClass.ofValue(bare) : null;
    for (; own != null; own = own.base()) {
      Extras.Slot shared = Extras.find(own.prototype(), key);
      if (shared != null) {
        return shared.readFrom(bare);
      }
    }
    return BuiltInMethods.find(bare, key);
  }

  /** Whether a key is one that the language gives a kind of object, and that code may replace. */
  static boolean isBuiltIn(Object bare, String key) {
    return bare instanceof Throwable && builtIn(bare, key) != null;
  }

  private static @Nullable Property ofFunction(Object function, String key) {
    if (!(function instanceof JsClass type)) {
      return key.equals("length") ? new Property(key, Calling.lengthOf(function)) : null;
    }
    if (type.type == null && key.matches("[A-Z][A-Z_]+")) {
      return new Property(key, type.constant(key));
    }
    Field field = Members.staticField(type, key);
    return field != null
        ? new Property(key, Members.read(field, type))
        : key.equals("name")
            ? new Property(key, type.name)
            : key.equals("prototype") ? new Property(key, type.prototype()) : null;
  }

  private static @Nullable Property builtIn(Object bare, String key) {
    if (JsType.of(bare) == JsType.FUNCTION) {
      return ofFunction(bare, key);
    } else if (bare instanceof JsClass.Prototype it) {
      return key.equals("constructor") ? new Property(key, it.constructor()) : null;
    } else if (bare instanceof JsRegExp it && (key.equals("source") || key.equals("flags"))) {
      return new Property(key, key.equals("source") ? it.source() : it.flags());
    }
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
