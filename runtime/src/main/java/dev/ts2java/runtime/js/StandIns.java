package dev.ts2java.runtime.js;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/** Remembers which function a lambda stands for, so that they are the same to {@code ===}. */
final class StandIns {
  /** A function of a module, which is no object in Java. */
  record Named(String name) {}

  private static final Map<Object, Object> ORIGINS =
      Collections.<Object, Object>synchronizedMap(new WeakHashMap<Object, Object>());

  private StandIns() {}

  static void note(Object lambda, Object origin) {
    ORIGINS.put(lambda, origin instanceof String name ? new Named(name) : keyOf(origin));
  }

  /** A lambda is only equal to itself, so it can be its own key. */
  static Object keyOf(Object function) {
    Object origin = ORIGINS.get(function);
    return origin != null ? origin : function;
  }
}
