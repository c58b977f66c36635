package dev.ts2java.runtime.json.internal.model;

import dev.ts2java.runtime.json.internal.io.Mismatch;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The stored values of a record or a final class, and how to make an instance of them.
 *
 * @param factory takes the values in the order of {@code slots}
 */
public record Layout(List<Slot> slots, Function<@Nullable Object[], Object> factory) {
  /** A component or a field, with its public accessor. */
  public record Slot(Method accessor, AnnotatedType type) {
    /** Returns the name in JSON. */
    public String name() {
      Key property = Key.of(accessor);
      return property == null ? accessor.getName() : property.name();
    }
  }

  /**
   * A property with one possible value, which is not stored, and its place among the named ones.
   */
  public record Constant(String name, int index, Method accessor) {}

  public static Layout of(Class<?> type) {
    List<Slot> slots = slotsOf(type);
    Class<?>[] parameters = new Class<?>[slots.size()];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = slots.get(i).accessor().getReturnType();
    }
    try {
      Constructor<?> constructor = type.getConstructor(parameters);
      return new Layout(slots, values -> Reflection.construct(constructor, values));
    } catch (NoSuchMethodException hidden) {
      if (type.isRecord()) {
        throw new Mismatch(Models.name(type) + " has no public constructor", hidden);
      }
      return new Layout(slots, new BuilderCalls(type, slots)::build);
    }
  }

  /** Returns the constant properties of the class that has these slots, by ascending index. */
  public static List<Constant> constants(Class<?> type, List<Slot> slots) {
    Map<String, Constant> constants = new HashMap<>();
    for (Method method : type.getMethods()) {
      Key property = Key.of(method);
      if (property != null
          && property.index() >= 0
          && method.getParameterCount() == 0
          && !method.isBridge()
          && (method.getDeclaringClass() == type || !constants.containsKey(property.name()))) {
        constants.put(property.name(), new Constant(property.name(), property.index(), method));
      }
    }
    slots.forEach(slot -> constants.remove(slot.name()));
    List<Constant> sorted = new ArrayList<>(constants.values());
    sorted.sort(Comparator.comparingInt(Constant::index).thenComparing(Constant::name));
    return sorted;
  }

  /** Returns the components of a record, or the private fields of a class. */
  public static List<Slot> slotsOf(Class<?> type) {
    List<Slot> slots = new ArrayList<>();
    RecordComponent[] components = type.getRecordComponents();
    if (components != null) {
      for (RecordComponent component : components) {
        slots.add(new Slot(component.getAccessor(), component.getAnnotatedType()));
      }
      return slots;
    }
    for (Field field : type.getDeclaredFields()) {
      int modifiers = field.getModifiers();
      if (Modifier.isPrivate(modifiers)
          && !Modifier.isTransient(modifiers)
          && !Modifier.isStatic(modifiers)
          && !field.isSynthetic()) {
        Method accessor = Reflection.method(type, field.getName());
        slots.add(new Slot(accessor, accessor.getAnnotatedReturnType()));
      }
    }
    return slots;
  }
}
