package dev.ts2java.runtime.js;

/** Finds what JavaScript calls a translated class. */
final class ConstructorNames {
  private ConstructorNames() {}

  static String of(Class<?> type) {
    ClassName given = type.getAnnotation(ClassName.class);
    return type == JsError.class ? "Error" : given != null ? given.value() : type.getSimpleName();
  }

  /** Node prints an object of an anonymous class under the nearest name above it. */
  static String printed(Class<?> type) {
    String own = of(type);
    Class<?> base = type.getSuperclass();
    return own.isEmpty() && base != null && type.isAnnotationPresent(ClassName.class)
        ? printed(base)
        : own;
  }
}
