package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.JsonUndeclared;
import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.Models;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** The properties that an object has read from JSON although its type does not declare them. */
public final class Undeclared {
  private Undeclared() {}

  /** Returns those that a spread of these stored values gives to an object of a class. */
  @SideEffectFree
  public static Map<String, @Nullable Object> of(Class<?> target, @Nullable Object... sources) {
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    for (Object source : sources) {
      Object bare = StoredValues.unwrap(source);
      if (bare != null && Models.isModel(bare.getClass())) {
        for (Layout.Slot slot : StoredValues.slots(bare.getClass())) {
          if (isSlot(slot) && StoredValues.read(slot, bare) instanceof Map<?, ?> kept) {
            kept.forEach((key, value) -> all.put(Js.string(key), value));
          }
        }
      }
    }
    return among(all, target);
  }

  static boolean isSlot(Layout.Slot slot) {
    return slot.accessor().isAnnotationPresent(JsonUndeclared.class);
  }

  /** Returns the properties that a class does not declare. */
  static Map<String, @Nullable Object> among(Map<String, @Nullable Object> all, Class<?> type) {
    Map<String, @Nullable Object> rest = new LinkedHashMap<>(all);
    List<Layout.Slot> slots = StoredValues.slots(type);
    slots.forEach(slot -> rest.remove(slot.name()));
    if (!rest.isEmpty()) {
      Layout.constants(type, slots).forEach(constant -> rest.remove(constant.name()));
    }
    return rest;
  }
}
