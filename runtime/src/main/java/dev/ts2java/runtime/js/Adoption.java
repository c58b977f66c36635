package dev.ts2java.runtime.js;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.JsonModel;
import dev.ts2java.runtime.json.JsonOthers;
import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gives an object the class of another type, and keeps the very values of its properties. That is
 * what a cast needs for the result of generic code, whose parts the caller may write to or compare.
 */
final class Adoption {
  private Adoption() {}

  /** Whether objects of a class are made of named properties, and one index signature at most. */
  static boolean suits(Class<?> type) {
    JsonModel model = type.getAnnotation(JsonModel.class);
    Class<?> made = model == null ? null : madeFor(type, model);
    return model != null
        && made != null
        && model.shape() == JsonModel.Shape.OBJECT
        && !type.isSealed()
        && StoredValues.slots(made).stream().filter(Adoption::holdsOthers).count() <= 1;
  }

  private static boolean holdsOthers(Layout.Slot slot) {
    return slot.accessor().isAnnotationPresent(JsonOthers.class);
  }

  private static @Nullable Class<?> madeFor(Class<?> type, JsonModel model) {
    Class<?> made = type.isInterface() ? model.implementation() : type;
    return type.isAssignableFrom(made) ? made : null;
  }

  /** Returns an object of a class that {@link #suits}, with the properties of another. */
  static Object object(Object source, Class<?> type, String place) {
    JsonModel model = type.getAnnotation(JsonModel.class);
    Class<?> target = model != null && type.isInterface() ? model.implementation() : type;
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    PropertyAccess.enumerate(source).forEach(it -> all.put(it.key(), it.value()));
    Map<String, @Nullable Object> others = Undeclared.among(all, target);
    for (Layout.Slot slot : StoredValues.slots(target)) {
      if (holdsOthers(slot)) {
        all.put(
            slot.name(), map(others, lastArgument(slot.accessor().getGenericReturnType()), place));
      } else if (!Undeclared.isSlot(slot)) {
        String key = slot.name();
        Object value = all.containsKey(key) ? all.get(key) : Js.get(source, key);
        Type wanted = slot.accessor().getGenericReturnType();
        if (!Js.isNothing(value)) {
          all.put(key, part(value, wanted, place + "." + key));
        } else if (!admitsNothing(slot)) {
          throw new JsError.TypeError(
              place + ": the property '" + key + "' is " + Js.string(value));
        }
      }
    }
    Object made = Spreading.like(target, all);
    for (Layout.Constant it : Layout.constants(target, StoredValues.slots(target))) {
      if (!Js.strictEquals(Js.get(made, it.name()), Js.get(source, it.name()))) {
        throw new JsError.TypeError(place + ": the property '" + it.name() + "' has another value");
      }
    }
    return made;
  }

  /** Returns a function in the one member of a union that holds its interface, if there is one. */
  static @Nullable Object asMember(Object function, Class<?> union) {
    List<Class<?>> fitting = new ArrayList<>();
    Class<?>[] members = union.getPermittedSubclasses();
    for (Class<?> member : members == null ? new Class<?>[0] : members) {
      JsonModel model = member.getAnnotation(JsonModel.class);
      if (model != null
          && model.shape() == JsonModel.Shape.VALUE
          && StoredValues.slots(member).get(0).accessor().getReturnType().isInstance(function)) {
        fitting.add(member);
      }
    }
    return fitting.size() == 1
        ? Layout.of(fitting.get(0)).factory().apply(new @Nullable Object[] {function})
        : null;
  }

  private static boolean admitsNothing(Layout.Slot slot) {
    Class<?> type = slot.accessor().getReturnType();
    return type == Optional.class
        || type == Nullish.class
        || type == Object.class
        || slot.type().isAnnotationPresent(Nullable.class);
  }

  /** Returns a value as it is where it has a Java type, and else a conversion of it. */
  private static @Nullable Object part(@Nullable Object value, Type wanted, String place) {
    Class<?> raw = rawClassOf(wanted);
    if (raw == Object.class) {
      return value;
    } else if (raw == Optional.class || raw == Nullish.class) {
      Object inner =
          Js.isNothing(value) ? value : part(Js.bare(value), lastArgument(wanted), place);
      return raw.isInstance(value) && Js.bare(inner) == Js.bare(value)
          ? value
          : Dynamic.fit(inner, raw, place);
    } else if (Js.isNothing(value)) {
      return null;
    }
    Object bare = StoredValues.unwrap(value);
    if (raw == List.class && bare != null && JsType.of(bare) == JsType.ARRAY) {
      return list(bare, lastArgument(wanted), place);
    } else if (raw == Map.class && bare != null && JsType.of(bare) == JsType.PLAIN_OBJECT) {
      return map(bare, lastArgument(wanted), place);
    }
    return Casts.<Object>cast(value, Unchecked.<Class<Object>>cast(raw), place);
  }

  private static Object list(Object array, Type item, String place) {
    List<@Nullable Object> items = new ArrayList<>();
    boolean same = array instanceof Collection<?>;
    for (Object before : StoredValues.items(array)) {
      Object after = part(before, item, place + "[" + items.size() + "]");
      same &= isSame(before, after);
      items.add(after);
    }
    return same ? array : items;
  }

  private static Object map(Object object, Type held, String place) {
    Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    boolean same = object instanceof Map<?, ?>;
    for (OwnProperties.Property it : PropertyAccess.enumerate(object)) {
      Object after = part(it.value(), held, place + "." + it.key());
      same &= isSame(it.value(), after);
      entries.put(it.key(), after);
    }
    return same ? object : entries;
  }

  private static boolean isSame(@Nullable Object before, @Nullable Object after) {
    return before == after || (before instanceof Number && before.equals(after));
  }

  private static Class<?> rawClassOf(Type type) {
    Type raw = type instanceof ParameterizedType it ? it.getRawType() : type;
    return raw instanceof Class<?> it ? it : Object.class;
  }

  private static Type lastArgument(Type type) {
    Type[] all = type instanceof ParameterizedType it ? it.getActualTypeArguments() : new Type[0];
    return all.length == 0 ? Object.class : all[all.length - 1];
  }
}
