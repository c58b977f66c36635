package dev.ts2java.runtime.js;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Remembers which function a lambda stands for, so that they are the same to {@code ===}. */
final class StandIns {
  /** A function of a module, which is no object in Java. */
  record Named(String name) {}

  private static final Map<Object, Object> ORIGINS =
      Collections.<Object, Object>synchronizedMap(new WeakHashMap<Object, Object>());

  /**
   * For an adapter, the function inside it that takes a {@code this}, for which it has no place.
   */
  private static final Map<Object, JsFunction> TAKING_THIS =
      Collections.<Object, JsFunction>synchronizedMap(new WeakHashMap<Object, JsFunction>());

  private StandIns() {}

  /**
   * Returns the function that a call with a {@code this} has to go to; null where it needs none.
   */
  static @Nullable JsFunction takerOfThis(Object function) {
    return function instanceof JsFunction it && it.takesThis ? it : TAKING_THIS.get(function);
  }

  static void note(Object lambda, Object origin) {
    ORIGINS.put(lambda, origin instanceof String name ? new Named(name) : keyOf(origin));
    JsFunction taker = origin instanceof String ? null : takerOfThis(origin);
    if (taker != null && !taker.equals(lambda)) {
      TAKING_THIS.put(lambda, taker);
    }
  }

  /** A lambda is only equal to itself, so it can be its own key. */
  static Object keyOf(Object function) {
    Object origin = ORIGINS.get(function);
    return origin != null ? origin : function;
  }
}
