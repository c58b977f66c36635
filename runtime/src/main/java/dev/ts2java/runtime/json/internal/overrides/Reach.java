package dev.ts2java.runtime.json.internal.overrides;

import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the generated classes that reading a type can make. */
final class Reach {
  private final Set<Class<?>> found = new LinkedHashSet<>();
  private final Deque<Class<?>> waiting = new ArrayDeque<>();

  private Reach() {}

  static Set<Class<?>> of(TypeUse use) {
    Reach reach = new Reach();
    reach.add(use);
    while (!reach.waiting.isEmpty()) {
      reach.enter(reach.waiting.removeFirst());
    }
    return reach.found;
  }

  private void enter(Class<?> model) {
    add(Models.implementation(model));
    Models.members(model).forEach(this::add);
    for (Field field : model.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        add(field.getGenericType());
      }
    }
  }

  private void add(TypeUse use) {
    add(use.raw());
    use.arguments().forEach(this::add);
  }

  private void add(@Nullable Type type) {
    if (type instanceof ParameterizedType generic) {
      add(generic.getRawType());
      Arrays.asList(generic.getActualTypeArguments()).forEach(this::add);
    } else if (type instanceof WildcardType wildcard) {
      add(wildcard.getUpperBounds()[0]);
    } else if (type instanceof Class<?> raw && Models.isModel(raw) && found.add(raw)) {
      waiting.add(raw);
    }
  }
}
