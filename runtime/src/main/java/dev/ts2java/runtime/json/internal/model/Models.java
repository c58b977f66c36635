package dev.ts2java.runtime.json.internal.model;

import dev.ts2java.runtime.json.JsonModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells generated classes from others. */
public final class Models {
  private static final ClassValue<Optional<Class<?>>> NEAREST =
      new ClassValue<>() {
        @Override
        protected Optional<Class<?>> computeValue(Class<?> type) {
          if (isModel(type)) {
            return Optional.of(type);
          }
          List<Class<?>> parents = new ArrayList<>(Arrays.asList(type.getInterfaces()));
          Class<?> superclass = type.getSuperclass();
          if (superclass != null) {
            parents.add(0, superclass);
          }
          Class<?> best = null;
          for (Class<?> parent : parents) {
            Class<?> model = nearest(parent);
            if (model != null
                && (model.isEnum() || implementation(model) != null)
                && (best == null || best.isAssignableFrom(model))) {
              best = model;
            }
          }
          return Optional.ofNullable(best);
        }
      };

  private Models() {}

  public static boolean isModel(Class<?> type) {
    return type.isAnnotationPresent(JsonModel.class);
  }

  /** Returns whether a class is a generated enum, or a record that stands for one. */
  public static boolean isEnum(Class<?> type) {
    JsonModel model = type.getAnnotation(JsonModel.class);
    return model != null && (type.isEnum() || model.shape() == JsonModel.Shape.OPEN_ENUM);
  }

  /**
   * Returns the generated class that tells how to write an instance of {@code type}: itself, the
   * enum of a constant with a body, or the most specific interface of a user's implementation.
   */
  public static @Nullable Class<?> nearest(Class<?> type) {
    return NEAREST.get(type).orElse(null);
  }

  /** Returns the class that an interface is read as, if it names one. */
  public static @Nullable Class<?> implementation(Class<?> type) {
    JsonModel model = type.getAnnotation(JsonModel.class);
    return model == null || model.implementation() == void.class ? null : model.implementation();
  }

  /** Returns the members of a union in {@code permits} order, with unions among them flattened. */
  public static List<Class<?>> members(Class<?> union) {
    Class<?>[] permitted = union.getPermittedSubclasses();
    if (permitted == null || !union.isInterface() || implementation(union) != null) {
      return List.of(union);
    }
    Set<Class<?>> members = new LinkedHashSet<>();
    for (Class<?> subclass : permitted) {
      members.addAll(members(subclass));
    }
    return List.copyOf(members);
  }

  /** Returns a class's name without its package, for messages. */
  public static String name(Class<?> type) {
    Class<?> owner = type.getDeclaringClass();
    return owner == null ? type.getSimpleName() : name(owner) + "." + type.getSimpleName();
  }
}
