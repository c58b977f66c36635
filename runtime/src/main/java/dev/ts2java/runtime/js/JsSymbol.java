package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.model.Reflection;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.checkerframework.dataflow.qual.Pure;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.Nullable;

/** A symbol as a value: one that equals no other. */
public final class JsSymbol {
  private static final Map<String, JsSymbol> SHARED = new ConcurrentHashMap<>();

  /** Starts the text that stands for a symbol as a key. */
  static final String MARK = "\0symbol ";

  /** The key for {@code Symbol.iterator}, which is what the translator calls that member. */
  static final String ITERATOR = "[Symbol.iterator]";

  private static final String TO_PRIMITIVE = "[Symbol.toPrimitive]";
  private static final Map<String, JsSymbol> WELL_KNOWN = new ConcurrentHashMap<>();
  private static final Map<String, JsSymbol> USED_AS_KEYS = new ConcurrentHashMap<>();
  private static final AtomicLong COUNT = new AtomicLong();

  private final String description;
  private final String key;

  /** {@code Symbol(description)}. */
  @SideEffectFree
  public JsSymbol(String description) {
    this(description, MARK + COUNT.incrementAndGet());
  }

  @SideEffectFree
  private JsSymbol(String description, String key) {
    this.description = description;
    this.key = key;
  }

  /** Returns one of the language's own, such as {@code Symbol.iterator}, by that name. */
  @Pure
  public static JsSymbol wellKnown(String name) {
    return WELL_KNOWN.computeIfAbsent(name, it -> new JsSymbol(it, "[" + it + "]"));
  }

  String key() {
    USED_AS_KEYS.putIfAbsent(key, this);
    return key;
  }

  static boolean isKey(String key) {
    return key.startsWith(MARK) || key.startsWith("[Symbol.");
  }

  static @Nullable JsSymbol ofKey(String key) {
    return USED_AS_KEYS.get(key);
  }

  /** Whether an object has {@code [Symbol.toPrimitive]}. */
  static boolean converts(Object bare) {
    return USED_AS_KEYS.containsKey(TO_PRIMITIVE)
        && !JsType.of(bare).isPrimitive()
        && Js.has(bare, TO_PRIMITIVE);
  }

  static @Nullable Object toPrimitive(Object bare, String hint) {
    return Dynamic.invoke(bare, TO_PRIMITIVE, TO_PRIMITIVE, hint);
  }

  /** The key of the method by which an object tells Node how to print it, if any has one. */
  static @Nullable String inspection() {
    JsSymbol symbol = SHARED.get("nodejs.util.inspect.custom");
    return symbol == null ? null : symbol.key;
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
