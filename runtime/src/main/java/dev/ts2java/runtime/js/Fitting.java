package dev.ts2java.runtime.js;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Converts a value of any type to the Java type of a parameter, a field or an accessor. */
final class Fitting {
  private Fitting() {}

  /** Returns a value as it is where it has the type, and else a conversion of it. */
  static @Nullable Object to(@Nullable Object value, Type wanted, String place) {
    Class<?> raw = rawClassOf(wanted);
    if (raw == Object.class) {
      return value instanceof Integer whole ? (Object) whole.doubleValue() : value;
    } else if (raw == Optional.class || raw == Nullish.class) {
      Object inner = Js.isNothing(value) ? value : to(Js.bare(value), lastArgument(wanted), place);
      return raw.isInstance(value) && Js.bare(inner) == Js.bare(value)
          ? value
          : raw == Nullish.class ? Dynamic.nullish(inner) : Optional.ofNullable(Js.bare(inner));
    } else if (Js.isNothing(value) && !raw.isPrimitive()) {
      return null;
    }
    Object bare = StoredValues.unwrap(value);
    JsType type = JsType.of(bare);
    Method only = type == JsType.FUNCTION && !raw.isSealed() ? Calling.soleMethodOf(raw) : null;
    if (bare != null && only != null) {
      Object typed = bare instanceof JsFunction it && it.typed != null ? it.typed : bare;
      Type result = only.getGenericReturnType();
      return raw.isInstance(typed)
          ? typed
          : Calling.implementing(
              bare, raw, result instanceof TypeVariable<?> ? lastArgument(wanted) : result, place);
    } else if (bare != null && raw == List.class && type == JsType.ARRAY) {
      return list(bare, lastArgument(wanted), place);
    } else if (bare != null && raw == Map.class && type == JsType.PLAIN_OBJECT) {
      return map(bare, lastArgument(wanted), place);
    } else if (bare != null && raw == Iterable.class) {
      return JsIterator.<@Nullable Object, @Nullable Object>view(
          Dynamic.iterable(bare, place), it -> to(it, lastArgument(wanted), place));
    }
    return Casts.<Object>cast(value, Unchecked.<Class<Object>>cast(raw), place);
  }

  /** The list itself, unless an item needs converting. */
  private static Object list(Object array, Type item, String place) {
    List<@Nullable Object> items = new ArrayList<>();
    boolean same = true;
    for (Object before : StoredValues.items(array)) {
      Object after = to(before, item, place + "[" + items.size() + "]");
      same &= isSame(before, after);
      items.add(after);
    }
    return same && array instanceof Collection<?> ? array : items;
  }

  static Object map(Object object, Type held, String place) {
    Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    boolean same = object instanceof Map<?, ?>;
    for (OwnProperties.Property it : PropertyAccess.enumerate(object)) {
      Object after = to(it.value(), held, place + "." + it.key());
      same &= isSame(it.value(), after);
      entries.put(it.key(), after);
    }
    return same ? object : entries;
  }

  private static boolean isSame(@Nullable Object before, @Nullable Object after) {
    return before == after || (before instanceof Number && before.equals(after));
  }

  private static Class<?> rawClassOf(Type type) {
    return type instanceof TypeVariable<?> it
        ? rawClassOf(it.getBounds()[0])
        : (type instanceof ParameterizedType it ? it.getRawType() : type) instanceof Class<?> raw
            ? raw
            : Object.class;
  }

  static Type lastArgument(Type type) {
    Type[] all = type instanceof ParameterizedType it ? it.getActualTypeArguments() : new Type[0];
    return all.length == 0 ? Object.class : all[all.length - 1];
  }
}
