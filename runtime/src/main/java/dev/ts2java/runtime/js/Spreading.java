package dev.ts2java.runtime.js;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.JsonModel;
import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Spreads and copies objects whose types only generic code would know. */
final class Spreading {
  private Spreading() {}

  static Object of(@Nullable Object[] sources) {
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    for (Object source : sources) {
      if (!Js.isNothing(source)) {
        PropertyAccess.enumerate(source).forEach(it -> all.put(it.key(), it.value()));
      }
    }
    Object made = all;
    for (Object source : sources) {
      Object bare = StoredValues.unwrap(source);
      if (made == all
          && bare != null
          && JsType.of(bare) != JsType.INSTANCE
          && Models.isModel(bare.getClass())
          && holds(bare, all)) {
        made = like(bare.getClass(), all);
        Extras.carry(made, all);
      }
    }
    for (Object source : sources) {
      if (!Js.isNothing(source)) {
        Extras.carrySymbols(made, Casts.present(source, "a spread"));
      }
    }
    return made;
  }

  private static boolean holds(Object model, Map<String, @Nullable Object> all) {
    Set<String> keys = new HashSet<>();
    StoredValues.slots(model.getClass()).forEach(it -> keys.add(it.name()));
    for (OwnProperties.Property it : OwnProperties.of(model)) {
      if (keys.add(it.key()) && !Js.strictEquals(it.value(), all.get(it.key()))) {
        return false;
      }
    }
    return keys.containsAll(all.keySet());
  }

  static Object make(Class<?> type, Object properties) {
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    PropertyAccess.enumerate(properties).forEach(it -> all.put(it.key(), it.value()));
    JsonModel model = type.getAnnotation(JsonModel.class);
    return model == null
        ? properties
        : like(type.isInterface() ? model.implementation() : type, all);
  }

  static Object like(Class<?> type, Map<String, @Nullable Object> all) {
    Layout layout = Layout.of(type);
    @Nullable Object[] values = new @Nullable Object[layout.slots().size()];
    for (int i = 0; i < values.length; i++) {
      Layout.Slot slot = layout.slots().get(i);
      values[i] =
          Undeclared.isSlot(slot)
              ? Undeclared.among(all, type)
              : Fitting.to(
                  all.containsKey(slot.name()) ? all.get(slot.name()) : Js.UNDEFINED,
                  slot.accessor().getReturnType(),
                  slot.name());
    }
    Object copy = layout.factory().apply(values);
    if (copy instanceof KeepsKeys keeper) {
      all.forEach((key, value) -> keeper.assignedKeys().add(key));
    }
    List<String> given = new ArrayList<>(all.keySet());
    List<String> declared = Js.keys(copy);
    if (!given.stream().filter(declared::contains).toList().equals(declared)) {
      KeyOrder.note(copy, given);
    }
    return copy;
  }

  /** Returns JSON data in the classes of the value that it was written from. */
  static @Nullable Object reshaped(@Nullable Object data, @Nullable Object original) {
    Object bare = Js.bare(original);
    if (data == null || bare == null || Js.isUndefined(bare)) {
      return Js.isUndefined(bare) ? original : data;
    } else if (original instanceof Optional<?> || original instanceof Nullish<?>) {
      return Fitting.to(reshaped(data, bare), original.getClass(), "JSON.parse");
    } else if (data instanceof List<?> items && bare instanceof List<?> sources) {
      List<@Nullable Object> all = new ArrayList<>();
      for (Object item : items) {
        all.add(reshaped(item, sources.get(all.size())));
      }
      return all;
    } else if (data instanceof Map<?, ?>
        && JsType.of(bare) == JsType.PLAIN_OBJECT
        && StoredValues.unwrap(bare) == bare) {
      Map<String, @Nullable Object> all = new LinkedHashMap<>();
      OwnProperties.of(data)
          .forEach(it -> all.put(it.key(), reshaped(it.value(), Js.get(bare, it.key()))));
      return bare instanceof Map<?, ?> ? all : like(bare.getClass(), all);
    }
    return Models.isModel(bare.getClass())
        ? Casts.<Object>cast(data, Unchecked.<Class<Object>>cast(bare.getClass()), "JSON.parse")
        : data;
  }
}
