package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.JsonOthers;
import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes and deletes the properties of a value whose type the translator does not know. */
final class PropertyWrites {
  private PropertyWrites() {}

  /** {@code owner[key] = value}. */
  static void set(@Nullable Object owner, String key, @Nullable Object value, String place) {
    Object bare = objectOf(owner, key, place);
    Extras.Slot extra = Extras.find(bare, key);
    Map<String, @Nullable Object> entries = JsSymbol.isKey(key) ? null : entriesOf(bare, key);
    boolean isIndex = OwnProperties.isIndex(key);
    if (extra != null) {
      overwrite(bare, key, extra, value, place);
    } else if (entries != null) {
      entries.put(key, value);
    } else if (bare instanceof List<?> && key.equals("length")) {
      JsArrays.<@Nullable Object>setLength(Casts.asList(bare, place), Js.number(value));
    } else if (bare instanceof List<?> && isIndex) {
      JsArrays.<@Nullable Object>set(
          Casts.asList(bare, place), Js.number(key), Unchecked.<@Nullable Object>cast(value));
    } else if (JsType.of(bare) == JsType.TYPED_ARRAY && isIndex) {
      List<Double> numbers = TypedArrays.asList(bare);
      if (Js.number(key) < numbers.size()) {
        numbers.set((int) Js.number(key), Js.number(value));
      }
    } else if (!setDeclared(bare, key, value, place)) {
      Extras.put(bare, key, Extras.Slot.of(value));
    }
  }

  /** The same for an object that a cast has tied to the one which is assigned to. */
  static void setOnTwin(Object twin, String key, @Nullable Object value) {
    if (!Js.hasOwn(twin, key) || !Js.is(Js.get(twin, key), value)) {
      try {
        set(twin, key, value, key);
      } catch (JsError.TypeError misfit) {
        // Its class cannot hold the value, which only code without its type can then read.
        Extras.put(twin, key, Extras.Slot.of(value));
      }
    }
  }

  private static Object objectOf(@Nullable Object owner, String key, String place) {
    Object bare = StoredValues.unwrap(owner);
    if (bare == null || JsType.of(bare).isPrimitive()) {
      throw new JsError.TypeError(
          place + ": Cannot set the property '" + key + "' of " + Inspector.inspect(bare, 0));
    }
    return bare;
  }

  private static void overwrite(
      Object bare, String key, Extras.Slot old, @Nullable Object value, String place) {
    if (old.setter() != null) {
      Calling.call(old.setter(), bare, place, Collections.<@Nullable Object>singletonList(value));
    } else if (old.writable()) {
      Extras.put(bare, key, new Extras.Slot(value, null, null, old.enumerable(), true));
    } else {
      throw new JsError.TypeError(place + ": Cannot assign to read only property '" + key + "'");
    }
  }

  /** Returns false where the object's class has no such member. */
  private static boolean setDeclared(
      Object bare, String key, @Nullable Object value, String place) {
    if (bare instanceof JsError error && List.of("name", "message", "stack").contains(key)) {
      switch (key) {
        case "name" -> error.setName(Js.string(value));
        case "message" -> error.setMessage(Js.string(value));
        default -> error.setStack(Js.string(value));
      }
      return true;
    }
    Field field =
        bare instanceof JsClass it
            ? Members.staticField(it, key)
            : Models.isModel(bare.getClass()) && JsType.of(bare) != JsType.INSTANCE
                ? null
                : OwnProperties.fieldOf(bare, key);
    boolean isProperty =
        field != null || (isDeclared(bare, key) && !PropertyAccess.isBuiltIn(bare, key));
    Method setter = Members.setter(bare, key, isProperty);
    if (field != null && !(bare instanceof Record) && isAssignable(field)) {
      store(field, bare, Fitting.to(value, field.getGenericType(), place), place);
    } else if (setter != null) {
      Calling.invoke(bare, setter, Collections.<@Nullable Object>singletonList(value), place);
    } else if (isProperty && !Js.is(Js.get(bare, key), value)) {
      throw new JsError.TypeError(
          place
              + ": the property '"
              + key
              + "' of "
              + Inspector.inspect(bare, 0)
              + " cannot be changed through a value of type any");
    }
    return isProperty || setter != null;
  }

  /** TypeScript's {@code readonly} does not hold at run time, but Java may inline a constant. */
  private static boolean isAssignable(Field field) {
    return !Modifier.isFinal(field.getModifiers())
        || !(Modifier.isStatic(field.getModifiers())
            || field.getDeclaringClass().isAnonymousClass());
  }

  private static void store(Field field, Object owner, @Nullable Object value, String place) {
    try {
      field.set(owner, Unchecked.<Object>cast(value));
    } catch (IllegalAccessException denied) {
      throw new IllegalStateException(place, denied);
    }
  }

  /** Whether the object's class has a place or a member for a key, which may hold undefined. */
  static boolean isDeclared(Object bare, String key) {
    if (Models.isModel(bare.getClass()) || bare instanceof Record) {
      for (Layout.Slot slot : StoredValues.slots(bare.getClass())) {
        if (slot.name().equals(key)
            || (Undeclared.isSlot(slot) && Extras.find(bare, key) == null && Js.hasOwn(bare, key))
            || slot.accessor().isAnnotationPresent(JsonOthers.class)) {
          return true;
        }
      }
    }
    return Members.behaviour(bare, key) != null
        || (Extras.find(bare, key) == null && PropertyAccess.find(bare, key) != null);
  }

  /** Gives a key to the index signature of an object's type, if it has one. */
  static void addEntry(Object bare, String key, @Nullable Object value) {
    Map<String, @Nullable Object> entries = entriesOf(bare, key);
    if (entries != null) {
      entries.put(key, value);
    }
  }

  /** Returns the map that holds a key: the object itself, or that of its index signature. */
  private static @Nullable Map<String, @Nullable Object> entriesOf(Object bare, String key) {
    Object entries =
        bare instanceof Map<?, ?> && JsType.of(bare) == JsType.PLAIN_OBJECT ? bare : null;
    for (Layout.Slot slot :
        Models.isModel(bare.getClass())
            ? StoredValues.slots(bare.getClass())
            : List.<Layout.Slot>of()) {
      if (slot.accessor().isAnnotationPresent(JsonOthers.class)) {
        entries = StoredValues.read(slot, bare);
      } else if (slot.name().equals(key)) {
        return null;
      }
    }
    return entries == null ? null : Unchecked.<Map<String, @Nullable Object>>cast(entries);
  }

  /** {@code delete owner[key]}. A declared property has to admit undefined. */
  static void delete(@Nullable Object owner, String key, String place) {
    Object bare = objectOf(owner, key, place);
    Map<String, @Nullable Object> entries = entriesOf(bare, key);
    if (Extras.remove(bare, key) || PropertyAccess.find(bare, key) == null) {
      return;
    } else if (entries != null) {
      entries.remove(key);
      return;
    } else if (bare instanceof SparseList<?> list && OwnProperties.isIndex(key)) {
      SparseList.delete(list, Double.parseDouble(key));
      return;
    }
    set(bare, key, Js.UNDEFINED, place);
    Js.removeKey(bare, key);
  }
}
