package dev.ts2java.runtime.json.internal.model;

import dev.ts2java.runtime.json.internal.io.Mismatch;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Calls the public members of generated classes, and turns whatever goes wrong into a mismatch. */
public final class Reflection {
  private Reflection() {}

  /** Returns the public method without parameters of that name. */
  public static Method method(Class<?> type, String name) {
    try {
      return type.getMethod(name);
    } catch (NoSuchMethodException missing) {
      throw new Mismatch(Models.name(type) + " has no public method " + name + "()", missing);
    }
  }

  /** Calls a method. A static one ignores {@code target}. */
  public static @Nullable Object call(Method method, Object target, @Nullable Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException | IllegalArgumentException failure) {
      throw failed(
          Models.name(method.getDeclaringClass()) + "." + method.getName() + "()", failure);
    }
  }

  static Object construct(Constructor<?> constructor, @Nullable Object[] arguments) {
    try {
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException | IllegalArgumentException failure) {
      throw failed("new " + Models.name(constructor.getDeclaringClass()) + "()", failure);
    }
  }

  private static Mismatch failed(String call, Exception failure) {
    Throwable thrown = failure instanceof InvocationTargetException ? failure.getCause() : failure;
    if (thrown instanceof Error error) {
      throw error;
    }
    return new Mismatch(call + " failed: " + thrown, thrown);
  }
}
