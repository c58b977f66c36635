package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Layout;
import dev.ts2java.runtime.json.internal.model.Models;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** Finds the methods, accessors and static members of the program's classes by their names. */
final class Members {
  private static final ClassValue<Map<String, Method>> METHODS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
          Map<String, Method> all = new HashMap<>();
          for (Class<?> it = type; it != null && isOwn(it); it = it.getSuperclass()) {
            add(it.getDeclaredMethods(), all);
          }
          add(type.getMethods(), all);
          return all;
        }
      };

  private Members() {}

  /** Of a method's overloads, the one with the most parameters has the code. */
  private static void add(Method[] methods, Map<String, Method> all) {
    for (Method it : methods) {
      MemberName written = it.getAnnotation(MemberName.class);
      String key =
          keyOf(
              written == null ? it.getName() : written.value(),
              Modifier.isStatic(it.getModifiers()));
      Method known = all.get(key);
      if (!it.isSynthetic()
          && isOwn(it.getDeclaringClass())
          && (known == null || it.getParameterCount() > known.getParameterCount())) {
        all.put(key, it);
      }
    }
  }

  private static String keyOf(String name, boolean isStatic) {
    return isStatic ? "static " + name : name;
  }

  private static boolean isOwn(Class<?> type) {
    return !type.getName().startsWith("java.")
        && !type.getName().startsWith("dev.ts2java.runtime.");
  }

  /** The names that a key may have in a class without {@link MemberName}. */
  private static List<String> spellingsOf(String key) {
    return key.equals(JsSymbol.ITERATOR) ? List.of("iterate") : List.of(key, key + "_");
  }

  private static String capitalized(String key) {
    int first = Math.min(1, key.length());
    return key.substring(0, first).toUpperCase(Locale.ROOT) + key.substring(first);
  }

  /** The text of an object by the {@code toString} that its interface declares, or else its tag. */
  @SideEffectFree
  static String declaredText(Object bare) {
    Method declared = method(bare, "toString");
    return declared != null
            && declared.getName().equals("toString_")
            && declared.getReturnType() == String.class
        ? String.valueOf(Calling.invoke(bare, declared, List.of(), "toString"))
        : Js.tagOf(bare);
  }

  /** Returns a method or an accessor of an object, or a static one of a class. */
  static @Nullable Method method(Object bare, String key) {
    Class<?> type = bare instanceof JsClass it ? it.type : bare.getClass();
    for (String name : spellingsOf(key)) {
      Method found =
          type == null ? null : METHODS.get(type).get(keyOf(name, bare instanceof JsClass));
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /**
   * Returns the setter of a key. That of a property is called after its accessor, and {@code
   * assignX} where the class has a method with the usual name.
   */
  static @Nullable Method setter(Object bare, String key, boolean isProperty) {
    Method marked = method(bare, "set " + key);
    if (marked != null || !isProperty) {
      return marked;
    }
    Field field = OwnProperties.fieldOf(bare, key);
    Method accessor = method(bare, key);
    String name = accessor != null ? accessor.getName() : field != null ? field.getName() : key;
    for (Layout.Slot slot :
        Models.isModel(bare.getClass())
            ? StoredValues.slots(bare.getClass())
            : List.<Layout.Slot>of()) {
      name = slot.name().equals(key) ? slot.accessor().getName() : name;
    }
    for (String prefix : List.of("assign", "set")) {
      Method found = method(bare, prefix + capitalized(name.replaceFirst("_$", "")));
      if (found != null && found.getParameterCount() == 1) {
        return found;
      }
    }
    return null;
  }

  /** Returns a getter or a method, which the accessor of a property is not. */
  static @Nullable Method behaviour(Object bare, String key) {
    JsType type = JsType.of(bare);
    boolean mayBehave =
        type == JsType.INSTANCE
            || type == JsType.ERROR
            || bare instanceof Subclass
            || bare instanceof JsClass
            || bare.getClass().isAnonymousClass();
    Method found = mayBehave ? method(bare, key) : null;
    return found == null
            || (!found.isAnnotationPresent(Getter.class)
                && !(bare instanceof JsClass)
                && declared(found.getDeclaringClass(), key) != null)
        ? null
        : found;
  }

  /** Returns a static field of a class, or of one that it extends. */
  static @Nullable Field staticField(JsClass owner, String key) {
    for (Class<?> it = owner.type; it != null && isOwn(it); it = it.getSuperclass()) {
      Field found = declared(it, key);
      if (found != null && Modifier.isStatic(found.getModifiers()) && found.trySetAccessible()) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable Field declared(Class<?> type, String name) {
    for (Field it : type.getDeclaredFields()) {
      MemberName written = it.getAnnotation(MemberName.class);
      if ((written == null ? it.getName() : written.value()).equals(name)) {
        return it;
      }
    }
    return null;
  }

  static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException denied) {
      throw new IllegalStateException("Cannot read " + field, denied);
    }
  }

  /** Returns a method as a function. Called without an object of its class, it keeps the owner. */
  static Object asFunction(Object owner, Method method) {
    Class<?> home = method.getDeclaringClass();
    return Js.<JsFunction>standIn(
        home.getName() + "." + method.getName(),
        new JsFunction(
            method.getParameterCount(),
            true,
            null,
            (self, arguments) -> {
              Object given = StoredValues.unwrap(self);
              return Calling.invoke(
                  given != null && home.isInstance(given) ? given : owner,
                  method,
                  arguments,
                  method.getName());
            }));
  }
}
