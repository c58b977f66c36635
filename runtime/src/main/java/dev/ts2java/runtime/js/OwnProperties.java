package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.JsonOptional;
import dev.ts2java.runtime.json.JsonOthers;
import dev.ts2java.runtime.json.internal.model.Key;
import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.Reflection;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the enumerable properties of a value, in JavaScript's order. */
final class OwnProperties {
  private static final long NO_INDEX = 0xFFFF_FFFFL;
  private static final Pattern INDEX = Pattern.compile("0|[1-9][0-9]{0,9}");

  private static final ClassValue<List<Layout.Constant>> CONSTANTS =
      new ClassValue<>() {
        @Override
        protected List<Layout.Constant> computeValue(Class<?> type) {
          List<Layout.Constant> constants = Layout.constants(type, StoredValues.slots(type));
          constants.forEach(constant -> constant.accessor().trySetAccessible());
          return constants;
        }
      };

  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          List<Field> fields = new ArrayList<>();
          Class<?> parent = type.getSuperclass();
          if (parent == null
              || type == JsError.class
              || Subclass.isRoot(type)
              || type.getName().startsWith("java.")) {
            return fields;
          }
          fields.addAll(get(parent));
          for (Field field : type.getDeclaredFields()) {
            if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
                && !field.isSynthetic()
                && field.trySetAccessible()) {
              fields.add(field);
            }
          }
          return fields;
        }
      };

  /** A key and its stored value. */
  record Property(String key, @Nullable Object value) {}

  private OwnProperties() {}

  /** Returns the properties of an unwrapped value, apart from an array's elements. */
  static List<Property> of(Object bare) {
    List<Property> properties = new ArrayList<>();
    JsType type = JsType.of(bare);
    if (type.isPrimitive() || bare instanceof JsClass.Prototype) {
      return properties;
    } else if (type == JsType.PLAIN_OBJECT || type == JsType.INSTANCE || type == JsType.ERROR) {
      addOwn(bare, properties);
    } else if (bare instanceof Subclass) {
      addFields(bare, properties);
    }
    Extras.of(bare)
        .forEach(
            (key, slot) -> {
              properties.removeIf(it -> it.key().equals(key));
              if (slot.enumerable() && !JsSymbol.isKey(key)) {
                properties.add(new Property(key, slot.readFrom(bare)));
              }
            });
    KeyOrder.sort(bare, properties);
    properties.sort(Comparator.comparingLong(property -> rank(property.key())));
    return properties;
  }

  private static void addOwn(Object bare, List<Property> properties) {
    if (bare instanceof RegExpMatch.Groups groups) {
      groups.names.forEach(
          name -> properties.add(new Property(name, JsMaps.<String>get(groups, name))));
    } else if (bare instanceof Map<?, ?> map) {
      addEntries(map, properties);
    } else if (bare instanceof Record || Models.isModel(bare.getClass())) {
      addDeclared(bare, properties);
    } else {
      addFields(bare, properties);
    }
  }

  /** Returns the field that holds a key in an object of a class, or null. */
  static @Nullable Field fieldOf(Object bare, String key) {
    Field found = null;
    for (Field field : FIELDS.get(bare.getClass())) {
      found = keyOf(field).equals(key) ? field : found;
    }
    return found;
  }

  private static String keyOf(Field field) {
    Key renamed = Key.of(field);
    return renamed == null || renamed.name().isEmpty() ? field.getName() : renamed.name();
  }

  static boolean isIndex(String key) {
    return rank(key) != NO_INDEX;
  }

  /** Keys that are array indexes come first, ascending. All others rank the same. */
  static long rank(String key) {
    return !key.isEmpty() && key.charAt(0) <= '9' && INDEX.matcher(key).matches()
        ? Math.min(Long.parseLong(key), NO_INDEX)
        : NO_INDEX;
  }

  private static void addEntries(Map<?, ?> map, List<Property> properties) {
    map.forEach((key, value) -> properties.add(new Property(Js.string(key), value)));
  }

  private static void addDeclared(Object model, List<Property> properties) {
    List<Property> others = new ArrayList<>();
    Set<String> assigned =
        new HashSet<>(model instanceof KeepsKeys keeper ? keeper.assignedKeys() : Set.of());
    for (Layout.Slot slot : StoredValues.slots(model.getClass())) {
      Object value = StoredValues.read(slot, model);
      if ((slot.accessor().isAnnotationPresent(JsonOthers.class) || Undeclared.isSlot(slot))
          && value instanceof Map<?, ?> map) {
        addEntries(map, others);
      } else {
        properties.add(new Property(slot.name(), value));
      }
      if (slot.accessor().getReturnType() == Object.class) {
        assigned.add(slot.name()); // A required property, of a type variable or of any type.
      }
    }
    for (Layout.Constant constant : CONSTANTS.get(model.getClass())) {
      properties.add(
          Math.min(constant.index(), properties.size()),
          new Property(constant.name(), Reflection.call(constant.accessor(), model)));
    }
    properties.removeIf(
        property -> Js.isUndefined(property.value()) && !assigned.contains(property.key()));
    properties.addAll(others);
  }

  private static void addFields(Object instance, List<Property> properties) {
    // A field that a subclass declares again keeps its place, and takes the new value.
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Field field : FIELDS.get(instance.getClass())) {
      String key = keyOf(field);
      try {
        Object value = field.get(instance);
        boolean absent =
            value == null && field.getAnnotatedType().isAnnotationPresent(JsonOptional.class);
        if (!(absent || Js.isUndefined(value))
            || !field.isAnnotationPresent(KeyOnceAssigned.class)) {
          values.put(key, absent ? Js.UNDEFINED : value);
        }
      } catch (IllegalAccessException denied) {
        throw new IllegalStateException("Cannot read " + field, denied);
      }
    }
    for (Method getter :
        instance.getClass().isAnonymousClass()
            ? instance.getClass().getDeclaredMethods()
            : new Method[0]) {
      Key named = Key.of(getter);
      if (named != null && getter.trySetAccessible()) {
        values.put(named.name(), Reflection.call(getter, instance));
      }
    }
    if (instance instanceof JsError error && error.hasOwnName()) {
      values.put("name", error.name());
    }
    addEntries(values, properties);
  }
}
