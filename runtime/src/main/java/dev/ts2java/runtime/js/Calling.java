package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Reflection;
import dev.ts2java.runtime.json.internal.model.Unchecked;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls functions, methods and constructors whose types the translator does not know. */
final class Calling {
  /** A function whose last parameter is a rest. */
  interface Variadic {
    Object function();
  }

  private Calling() {}

  /** {@code function.call(self, ...arguments)}. */
  static @Nullable Object call(
      @Nullable Object function,
      @Nullable Object self,
      String place,
      List<@Nullable Object> arguments) {
    Object bare = StoredValues.unwrap(function);
    if (bare == null || JsType.of(bare) != JsType.FUNCTION) {
      throw new JsError.TypeError(place + " is not a function");
    } else if (bare instanceof JsClass it) {
      return it.type != null
          ? it.construct(arguments, place)
          : BuiltInMethods.convert(it, arguments, place);
    }
    JsFunction taker = StandIns.takerOfThis(bare);
    if (taker != null) {
      return taker.body.call(self, arguments);
    } else if (bare instanceof JsFunction it) {
      return it.body.call(self, arguments);
    }
    Object target = bare instanceof Variadic it ? it.function() : bare;
    Method only = soleMethodOf(target.getClass().getInterfaces()[0]);
    if (only == null) {
      throw new JsError.TypeError(place + " is not a function");
    }
    return invoke(target, only, passed(only, bare instanceof Variadic, arguments, place), place);
  }

  /** {@code function.length}. */
  static double lengthOf(Object function) {
    Class<?>[] types = function.getClass().getInterfaces();
    Method only = types.length == 0 ? null : soleMethodOf(types[0]);
    return function instanceof JsFunction it
        ? it.length
        : function instanceof Variadic it
            ? lengthOf(it.function()) - 1
            : only == null ? 0 : only.getParameterCount();
  }

  /** Returns the one abstract method of an interface; null where it has none or several. */
  static @Nullable Method soleMethodOf(Class<?> type) {
    List<Method> all = new ArrayList<>();
    for (Method it : type.isInterface() ? type.getMethods() : new Method[0]) {
      if (Modifier.isAbstract(it.getModifiers())) {
        all.add(it);
      }
    }
    return all.size() == 1 ? all.get(0) : null;
  }

  /** {@code owner[name](...arguments)}. */
  static @Nullable Object invoke(
      Object bare, String name, String place, List<@Nullable Object> arguments) {
    OwnProperties.Property own = PropertyAccess.find(bare, name);
    boolean isLambda = JsType.of(bare) == JsType.FUNCTION && !(bare instanceof JsClass);
    Method method = own == null && !isLambda ? Members.method(bare, name) : null;
    if (method != null && !method.isAnnotationPresent(Getter.class)) {
      return invoke(bare, method, arguments, place);
    }
    Object function = own != null ? own.value() : PropertyAccess.inherited(bare, name);
    if (own == null && Js.isUndefined(function)) {
      throw new JsError.TypeError(
          place
              + ": "
              + Inspector.inspect(bare, 0)
              + " has no method '"
              + name
              + "' that a value of type any can reach");
    }
    return call(function, bare, place, arguments);
  }

  static @Nullable Object invoke(
      Object owner, Method method, List<@Nullable Object> arguments, String place) {
    return invoke(
        owner,
        method,
        passed(method, method.isAnnotationPresent(Rest.class), arguments, place),
        place);
  }

  private static @Nullable Object invoke(
      Object owner, Method method, Object[] passed, String place) {
    return method.isAnnotationPresent(Waits.class)
        ? Tasks.<@Nullable Object>start(() -> invokeHere(owner, method, passed, place))
        : invokeHere(owner, method, passed, place);
  }

  private static @Nullable Object invokeHere(
      Object owner, Method method, Object[] passed, String place) {
    try {
      method.trySetAccessible();
      Object result = method.invoke(owner, passed);
      return method.getReturnType() == void.class ? Js.UNDEFINED : result;
    } catch (ReflectiveOperationException failure) {
      throw thrownBy(failure, place);
    }
  }

  /** {@code new type(...arguments)}. Translated code takes a constructor type for a function. */
  static Object construct(@Nullable Object type, String place, List<@Nullable Object> arguments) {
    Object bare = StoredValues.unwrap(type);
    if (bare == null || JsType.of(bare) != JsType.FUNCTION) {
      throw new JsError.TypeError(place + " is not a constructor");
    } else if (StandIns.keyOf(bare) instanceof JsClass it) {
      return it.construct(arguments, place);
    }
    Object self = new LinkedHashMap<String, @Nullable Object>();
    Object made = call(bare, self, place, arguments);
    return made == null || JsType.of(StoredValues.unwrap(made)).isPrimitive() ? self : made;
  }

  static Object construct(
      Constructor<?> constructor, List<@Nullable Object> arguments, String place) {
    try {
      constructor.trySetAccessible();
      return constructor.newInstance(
          passed(constructor, constructor.isAnnotationPresent(Rest.class), arguments, place));
    } catch (ReflectiveOperationException failure) {
      throw thrownBy(failure, place);
    }
  }

  static RuntimeException thrownBy(ReflectiveOperationException failure, String place) {
    if (failure.getCause() instanceof Error fatal) {
      throw fatal;
    }
    return failure.getCause() instanceof RuntimeException thrown
        ? thrown
        : new IllegalStateException(place, failure);
  }

  private static Object[] passed(
      Executable target, boolean rest, List<@Nullable Object> arguments, String place) {
    Type[] types = target.getGenericParameterTypes();
    @Nullable Object[] passed = new @Nullable Object[types.length];
    for (int i = 0; i < types.length; i++) {
      int from = Math.min(i, arguments.size());
      Object given =
          rest && i == types.length - 1
              ? new ArrayList<@Nullable Object>(arguments.subList(from, arguments.size()))
              : i < arguments.size() ? arguments.get(i) : Js.UNDEFINED;
      passed[i] = Fitting.to(given, types[i], place);
    }
    return Unchecked.<Object[]>cast(passed);
  }

  /** Returns a function as an object of an interface with one method. */
  static Object implementing(Object function, Class<?> type, Type result, String place) {
    return Proxy.newProxyInstance(
        type.getClassLoader() == null ? View.class.getClassLoader() : type.getClassLoader(),
        new Class<?>[] {type, View.class},
        (proxy, method, given) -> {
          List<@Nullable Object> arguments = new ArrayList<>();
          if (given != null) {
            arguments.addAll(Arrays.asList(given));
          }
          if (method.getDeclaringClass() == View.class) {
            return function;
          } else if (method.getDeclaringClass() == Object.class) {
            return method.getName().equals("equals")
                ? (Object) (proxy == arguments.get(0))
                : Reflection.call(method, function);
          } else if (method.isDefault()) {
            return InvocationHandler.invokeDefault(
                proxy, method, Unchecked.<Object[]>cast(arguments.toArray()));
          }
          Object value = call(function, Js.UNDEFINED, place, arguments);
          return result == void.class
              ? null
              : result == boolean.class
                  ? (Object) Js.truthy(value)
                  : Fitting.to(value, result, place);
        });
  }
}
