package dev.ts2java.runtime.json.internal.model;

import com.fasterxml.jackson.annotation.JsonProperty;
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
      JsonProperty property = accessor.getAnnotation(JsonProperty.class);
      return property == null ? accessor.getName() : property.value();
    }
  }

  /**
   * A property with one possible value, which is not stored, and its place among the named ones.
   */
  public record Constant(String name, int index, AnnotatedType type) {}

  public static Layout of(Class<?> type) {
    RecordComponent[] components = type.getRecordComponents();
    return components == null ? ofClass(type) : ofRecord(type, components);
  }

  /** Returns the constant properties of the class that has this layout, by ascending index. */
  public List<Constant> constants(Class<?> type) {
    Map<String, Constant> constants = new HashMap<>();
    for (Method method : type.getMethods()) {
      JsonProperty property = method.getAnnotation(JsonProperty.class);
      if (property != null
          && property.index() >= 0
          && method.getParameterCount() == 0
          && !method.isBridge()
          && (method.getDeclaringClass() == type || !constants.containsKey(property.value()))) {
        constants.put(
            property.value(),
            new Constant(property.value(), property.index(), method.getAnnotatedReturnType()));
      }
    }
    slots.forEach(slot -> constants.remove(slot.name()));
    List<Constant> sorted = new ArrayList<>(constants.values());
    sorted.sort(Comparator.comparingInt(Constant::index).thenComparing(Constant::name));
    return sorted;
  }

  private static Layout ofRecord(Class<?> type, RecordComponent[] components) {
    List<Slot> slots = new ArrayList<>();
    Class<?>[] parameters = new Class<?>[components.length];
    for (RecordComponent component : components) {
      parameters[slots.size()] = component.getType();
      slots.add(new Slot(component.getAccessor(), component.getAnnotatedType()));
    }
    try {
      Constructor<?> constructor = type.getConstructor(parameters);
      return new Layout(slots, values -> Reflection.construct(constructor, values));
    } catch (NoSuchMethodException hidden) {
      throw new Mismatch(Models.name(type) + " has no public constructor", hidden);
    }
  }

  private static Layout ofClass(Class<?> type) {
    List<Slot> slots = new ArrayList<>();
    for (Field field : type.getDeclaredFields()) {
      int modifiers = field.getModifiers();
      if (Modifier.isPrivate(modifiers)
          && Modifier.isFinal(modifiers)
          && !Modifier.isStatic(modifiers)
          && !field.isSynthetic()) {
        Method accessor = Reflection.method(type, field.getName());
        slots.add(new Slot(accessor, accessor.getAnnotatedReturnType()));
      }
    }
    return new Layout(slots, new BuilderCalls(type, slots)::build);
  }
}
