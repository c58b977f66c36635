package dev.ts2java.runtime.js;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.JsonModel;
import dev.ts2java.runtime.json.JsonOptional;
import dev.ts2java.runtime.json.JsonOptionalItem;
import dev.ts2java.runtime.json.JsonRest;
import dev.ts2java.runtime.json.internal.codec.TextCodec;
import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.Literals;
import dev.ts2java.runtime.json.internal.model.Reflection;
import java.net.URI;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Looks inside stored values. */
final class StoredValues {
  private static final ClassValue<List<Layout.Slot>> SLOTS =
      new ClassValue<>() {
        @Override
        protected List<Layout.Slot> computeValue(Class<?> type) {
          List<Layout.Slot> slots = Layout.slotsOf(type);
          // A type that its module does not export need not be public.
          slots.forEach(slot -> slot.accessor().trySetAccessible());
          return slots;
        }
      };

  private StoredValues() {}

  /**
   * Returns what a value stands for: null, {@link Js#UNDEFINED}, or something that is no wrapper.
   */
  static @Nullable Object unwrap(@Nullable Object value) {
    if (value == null || value instanceof String || value instanceof Number) {
      return value;
    }
    Object inner = peel(value);
    return inner == value ? value : unwrap(inner);
  }

  /** Takes one wrapper off a value, or returns it as it is. */
  static @Nullable Object peel(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.isPresent() ? optional.get() : Js.UNDEFINED;
    }
    if (value instanceof Nullish<?> nullish) {
      return nullish.isAbsent() ? Js.UNDEFINED : nullish.orNull();
    }
    if (value instanceof View view) {
      return view.viewed();
    }
    if (value instanceof Enum<?>) {
      return Literals.of(value);
    }
    if (value instanceof Record) {
      JsonModel model = value.getClass().getAnnotation(JsonModel.class);
      if (model != null
          && (model.shape() == JsonModel.Shape.VALUE
              || model.shape() == JsonModel.Shape.OPEN_ENUM)) {
        return read(slots(value.getClass()).get(0), value);
      }
    }
    // A class that the user has put in the place of a string.
    boolean mayBeText =
        value instanceof UUID
            || value instanceof URI
            || value instanceof Temporal
            || value instanceof TemporalAmount;
    String text = mayBeText ? TextCodec.textOf(value) : null;
    return text == null ? value : text;
  }

  /** Returns the elements of an array, a set or a typed array. */
  static List<@Nullable Object> items(Object bare) {
    List<@Nullable Object> items = new ArrayList<>();
    if (bare instanceof SparseList<?> sparse) {
      return JsArrays.<@Nullable Object>generate(
          sparse.size(), index -> SparseList.storedAt(sparse, (int) index));
    }
    if (bare instanceof Collection<?> collection) {
      items.addAll(collection);
      return items;
    }
    if (bare instanceof Map.Entry<?, ?> entry) {
      return JsArrays.<@Nullable Object>of(entry.getKey(), entry.getValue());
    }
    if (bare.getClass().isArray() || bare instanceof TypedArray<?>) {
      items.addAll(TypedArrays.asList(bare));
      return items;
    }
    int length = 0;
    for (Layout.Slot slot : slots(bare.getClass())) {
      Object item = read(slot, bare);
      if (slot.accessor().isAnnotationPresent(JsonRest.class) && item instanceof List<?> rest) {
        items.addAll(rest);
        length = rest.isEmpty() ? length : items.size();
      } else {
        items.add(item);
        if (!slot.accessor().isAnnotationPresent(JsonOptionalItem.class) || !Js.isUndefined(item)) {
          length = items.size();
        }
      }
    }
    return items.subList(0, length);
  }

  static List<Layout.Slot> slots(Class<?> type) {
    return SLOTS.get(type);
  }

  static @Nullable Object read(Layout.Slot slot, Object owner) {
    Object value = Reflection.call(slot.accessor(), owner);
    return value == null && slot.type().isAnnotationPresent(JsonOptional.class)
        ? Js.UNDEFINED
        : value;
  }
}
