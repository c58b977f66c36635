package dev.ts2java.runtime.js;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.Reflection;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** One deep copy, in which what was shared stays shared. Each part keeps its Java class. */
final class Cloning {
  private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();
  private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

  @Nullable Object copy(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.isEmpty() ? value : Optional.ofNullable(copy(optional.get()));
    } else if (value instanceof Nullish<?> nullish) {
      return nullish.isAbsent() ? value : Nullish.<Object>ofNullable(copy(nullish.orNull()));
    } else if (value == null || JsType.of(StoredValues.unwrap(value)).isPrimitive()) {
      return value;
    }
    Object known = copies.get(value);
    return known != null ? known : noted(value, fresh(value));
  }

  private <T extends @NonNull Object> T noted(Object original, T copy) {
    copies.put(original, copy);
    return copy;
  }

  private Object fresh(Object value) {
    JsType type = JsType.of(value);
    if (Models.isModel(value.getClass()) && !(value instanceof View)) {
      return model(value);
    } else if (value instanceof Collection<?> items && type != JsType.WEAK) {
      Collection<@Nullable Object> copy =
          type == JsType.SET ? new JsSet<@Nullable Object>() : new ArrayList<@Nullable Object>();
      copies.put(value, copy);
      items.forEach(item -> copy.add(copy(item)));
      return copy;
    } else if (value instanceof Map<?, ?> entries && type != JsType.WEAK) {
      Map<@Nullable Object, @Nullable Object> copy =
          StoredValues.unwrap(value) instanceof JsMap<?, ?>
              ? new JsMap<@Nullable Object, @Nullable Object>()
              : new LinkedHashMap<@Nullable Object, @Nullable Object>();
      copies.put(value, copy);
      entries.forEach((key, item) -> copy.put(copy(key), copy(item)));
      return copy;
    }
    return switch (type) {
      case DATE ->
          value instanceof Instant it
              ? Instant.ofEpochMilli(it.toEpochMilli())
              : new JsDate(Js.number(value));
      case REGEXP -> JsRegExp.of((JsRegExp) value);
      case TYPED_ARRAY, BINARY -> binary(value);
      case FUNCTION, WEAK, PROMISE ->
          throw JsError.named(
              "DataCloneError", Inspector.inspect(value, 0) + " could not be cloned.");
      default ->
          throw new UnsupportedOperationException(
              "structuredClone cannot copy a "
                  + value.getClass().getSimpleName()
                  + " in Java: give it a method that does");
    };
  }

  /** Views of one buffer get one copy of it. */
  private Object binary(Object value) {
    if (value instanceof ArrayBuffer buffer) {
      return copyOf(buffer);
    } else if (value instanceof TypedArray<?> it) {
      return it.on(copyOf(it.buffer()), it.byteOffset(), it.length());
    }
    return value instanceof DataView it
        ? new DataView(copyOf(it.buffer()), it.byteOffset(), it.byteLength())
        : TypedArrays.<Object>slice(value, 0);
  }

  private ArrayBuffer copyOf(ArrayBuffer buffer) {
    if (copies.get(buffer) instanceof ArrayBuffer known) {
      return known;
    }
    ArrayBuffer copy = buffer.slice();
    copies.put(buffer, copy);
    return copy;
  }

  private Object model(Object value) {
    if (!open.add(value)) {
      throw new UnsupportedOperationException(
          "structuredClone cannot copy a "
              + value.getClass().getSimpleName()
              + " that contains itself in Java");
    }
    Layout layout = Layout.of(value.getClass());
    @Nullable Object[] parts = new @Nullable Object[layout.slots().size()];
    List<Layout.Slot> slots = StoredValues.slots(value.getClass());
    for (int i = 0; i < parts.length; i++) {
      parts[i] = copy(Reflection.call(slots.get(i).accessor(), value));
    }
    Object copy = layout.factory().apply(parts);
    if (value instanceof KeepsKeys keeper && copy instanceof KeepsKeys other) {
      other.assignedKeys().addAll(keeper.assignedKeys());
    }
    return copy;
  }
}
