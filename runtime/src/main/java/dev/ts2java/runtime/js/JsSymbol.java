package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Reflection;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** A symbol as a value: one that equals no other. */
public final class JsSymbol {
  private static final Map<String, JsSymbol> SHARED = new ConcurrentHashMap<>();

  private final String description;

  /** {@code Symbol(description)}. */
  @SideEffectFree
  public JsSymbol(String description) {
    this.description = description;
  }

  /** {@code Symbol.for(key)}. */
  public static JsSymbol shared(String key) {
    return SHARED.computeIfAbsent(key, JsSymbol::new);
  }

  /** What a class gives for {@code [Symbol.toStringTag]}, if it has that. */
  @SideEffectFree
  static @Nullable String tagOf(Object instance) {
    for (Method method : instance.getClass().getMethods()) {
      if (method.getName().equals("toStringTag") && method.getParameterCount() == 0) {
        method.trySetAccessible();
        return Js.string(Reflection.call(method, instance));
      }
    }
    return null;
  }

  @Override
  public String toString() {
    return "Symbol(" + description + ")";
  }
}
