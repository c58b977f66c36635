package dev.ts2java.runtime.json.internal.model;

import dev.ts2java.runtime.json.internal.io.Mismatch;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes an instance of a class that is too wide for a constructor, through its builder. */
final class BuilderCalls {
  private final Method start;
  private final List<Setter> setters = new ArrayList<>();
  private final Method finish;

  /** A builder's method, which may take the content of an {@code Optional} in its place. */
  private record Setter(Method method, boolean unwraps) {}

  BuilderCalls(Class<?> type, List<Layout.Slot> slots) {
    start = Reflection.method(type, "builder");
    finish = Reflection.method(start.getReturnType(), "build");
    Method[] methods = start.getReturnType().getMethods();
    for (Layout.Slot slot : slots) {
      setters.add(setter(slot.accessor(), methods));
    }
  }

  Object build(@Nullable Object[] values) {
    Object builder = result(start, start.getDeclaringClass());
    for (int i = 0; i < values.length; i++) {
      Setter setter = setters.get(i);
      Object value = values[i];
      if (setter.unwraps() && value instanceof Optional<?> optional) {
        value = optional.isPresent() ? optional.get() : null;
      }
      Reflection.call(setter.method(), builder, value);
    }
    return result(finish, builder);
  }

  private static Object result(Method method, Object target) {
    Object result = Reflection.call(method, target);
    if (result == null) {
      throw new Mismatch(method + " returned null");
    }
    return result;
  }

  private static Setter setter(Method accessor, Method[] methods) {
    int wanted = optionalDepth(accessor.getGenericReturnType());
    Setter unwrapping = null;
    for (Method method : methods) {
      if (method.getName().equals(accessor.getName()) && method.getParameterCount() == 1) {
        Class<?> parameter = method.getParameterTypes()[0];
        int depth = optionalDepth(method.getGenericParameterTypes()[0]);
        if (parameter == accessor.getReturnType() && depth == wanted) {
          return new Setter(method, false);
        }
        if (depth == wanted - 1 && !parameter.isPrimitive()) {
          unwrapping = new Setter(method, true);
        }
      }
    }
    if (unwrapping == null) {
      throw new Mismatch(
          "the builder of "
              + Models.name(accessor.getDeclaringClass())
              + " cannot set "
              + accessor.getName());
    }
    return unwrapping;
  }

  /** Tells an {@code Optional<Optional<X>>} from its content, which erasure does not. */
  private static int optionalDepth(Type type) {
    return type instanceof ParameterizedType generic && generic.getRawType() == Optional.class
        ? 1 + optionalDepth(generic.getActualTypeArguments()[0])
        : 0;
  }
}
