package dev.ts2java.runtime.js;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.JsonModel;
import dev.ts2java.runtime.json.JsonOthers;
import dev.ts2java.runtime.json.JsonRest;
import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
            slot.name(),
            Fitting.map(
                others, Fitting.lastArgument(slot.accessor().getGenericReturnType()), place));
      } else if (!Undeclared.isSlot(slot)) {
        String key = slot.name();
        Object value = all.containsKey(key) ? all.get(key) : Js.get(source, key);
        Type wanted = slot.accessor().getGenericReturnType();
        if (!Js.isNothing(value)) {
          all.put(key, Fitting.to(value, wanted, place + "." + key));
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
          && !holdsAnything(member)
          && StoredValues.slots(member).get(0).accessor().getReturnType().isInstance(function)) {
        fitting.add(member);
      }
    }
    return fitting.size() == 1
        ? Layout.of(fitting.get(0)).factory().apply(new @Nullable Object[] {function})
        : null;
  }

  /** Returns the items of an array as a tuple, or null where the class is none or has a rest. */
  static @Nullable Object tuple(Object array, Class<?> type, String place) {
    JsonModel model = type.getAnnotation(JsonModel.class);
    if (model == null
        || model.shape() != JsonModel.Shape.TUPLE
        || StoredValues.slots(type).stream()
            .anyMatch(it -> it.accessor().isAnnotationPresent(JsonRest.class))) {
      return null;
    }
    List<@Nullable Object> items = StoredValues.items(array);
    List<Layout.Slot> slots = StoredValues.slots(type);
    @Nullable Object[] values = new @Nullable Object[slots.size()];
    for (int i = 0; i < values.length; i++) {
      Object item = i < items.size() ? items.get(i) : Js.UNDEFINED;
      if (Js.isNothing(item) && !admitsNothing(slots.get(i))) {
        throw new JsError.TypeError(place + ": the item " + i + " is " + Js.string(item));
      }
      values[i] = Fitting.to(item, slots.get(i).accessor().getGenericReturnType(), place);
    }
    return Layout.of(type).factory().apply(values);
  }

  /** Returns a value as the first member of a union that can hold it, or null. */
  static @Nullable Object asAnyMember(Object value, Class<?> union, String place) {
    List<Class<?>> members = new ArrayList<>();
    Class<?>[] permitted = union.getPermittedSubclasses();
    members.addAll(Arrays.asList(permitted == null ? new Class<?>[0] : permitted));
    // A member that holds any value comes last.
    members.sort(Comparator.comparing(Adoption::holdsAnything));
    for (Class<?> member : members) {
      JsonModel model = member.getAnnotation(JsonModel.class);
      try {
        if (model != null && model.shape() == JsonModel.Shape.VALUE) {
          Type held = StoredValues.slots(member).get(0).accessor().getGenericReturnType();
          return Layout.of(member)
              .factory()
              .apply(new @Nullable Object[] {Fitting.to(value, held, place)});
        }
        return Casts.<Object>cast(value, Unchecked.<Class<Object>>cast(member), place);
      } catch (JsError.TypeError misfit) {
        // The next member may hold it.
      }
    }
    return null;
  }

  /** Whether a union has a member for any iterable, which JSON has no form for. */
  static boolean holdsIterable(Class<?> union) {
    Class<?>[] members = union.getPermittedSubclasses();
    return members != null && Arrays.stream(members).anyMatch(it -> holds(it, Iterable.class));
  }

  private static boolean holdsAnything(Class<?> member) {
    return holds(member, Object.class);
  }

  private static boolean holds(Class<?> member, Class<?> type) {
    JsonModel model = member.getAnnotation(JsonModel.class);
    return model != null
        && model.shape() == JsonModel.Shape.VALUE
        && StoredValues.slots(member).get(0).accessor().getReturnType() == type;
  }

  private static boolean admitsNothing(Layout.Slot slot) {
    Class<?> type = slot.accessor().getReturnType();
    return type == Optional.class
        || type == Nullish.class
        || type == Object.class
        || slot.type().isAnnotationPresent(Nullable.class);
  }
}
