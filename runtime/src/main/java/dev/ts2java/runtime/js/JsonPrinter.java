package dev.ts2java.runtime.js;

import dev.ts2java.runtime.js.internal.text.Quoting;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes a stored value as {@code JSON.stringify} does. */
final class JsonPrinter {
  private static final ClassValue<Optional<Method>> TO_JSON =
      new ClassValue<>() {
        @Override
        protected Optional<Method> computeValue(Class<?> type) {
          return Arrays.stream(type.getMethods())
              .filter(
                  method -> method.getName().equals("toJSON") || method.getName().equals("toJson"))
              .filter(
                  method ->
                      Arrays.stream(method.getParameterTypes()).allMatch(String.class::equals)
                          && method.getParameterCount() < 2
                          && method.trySetAccessible())
              .max(Comparator.comparingInt(Method::getParameterCount));
        }
      };

  private final StringBuilder out = new StringBuilder();
  private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());
  private final String indent;

  private final Json.@Nullable Replacer replacer;

  /** The only keys that are written, in this order. */
  private final @Nullable List<String> keys;

  JsonPrinter(String indent, Json.@Nullable Replacer replacer, @Nullable List<String> keys) {
    this.indent = indent;
    this.replacer = replacer;
    this.keys = keys;
  }

  String print(@Nullable Object value) {
    Object bare = resolve("", value);
    if (isLeftOut(bare)) {
      return "undefined";
    }
    write(bare);
    return out.toString();
  }

  private @Nullable Object resolve(String key, @Nullable Object value) {
    Object own = afterToJson(key, value);
    return replacer == null ? own : StoredValues.unwrap(replacer.apply(key, own));
  }

  /** Unwraps a value, and lets an object replace itself. */
  private static @Nullable Object afterToJson(String key, @Nullable Object value) {
    Object bare = StoredValues.unwrap(value);
    JsType type = JsType.of(bare);
    if (bare != null && type == JsType.DATE) {
      return JsDate.of(bare).toJSON();
    } else if (bare instanceof Address) {
      return bare.toString();
    } else if (bare == null
        || (!(bare instanceof Subclass)
            && type != JsType.INSTANCE
            && type != JsType.ERROR
            && type != JsType.PLAIN_OBJECT)) {
      return bare;
    }
    Optional<Method> toJson = TO_JSON.get(bare.getClass());
    if (toJson.isEmpty()) {
      return bare;
    }
    try {
      Method method = toJson.get();
      Object result =
          method.getParameterCount() == 0 ? method.invoke(bare) : method.invoke(bare, key);
      // A property that holds a function has an accessor of the same name.
      return StoredValues.unwrap(result instanceof Supplier<?> function ? function.get() : result);
    } catch (ReflectiveOperationException failure) {
      throw failure.getCause() instanceof RuntimeException thrown
          ? thrown
          : new IllegalStateException(failure);
    }
  }

  private static boolean isLeftOut(@Nullable Object bare) {
    return Js.isUndefined(bare) || JsType.of(bare) == JsType.FUNCTION || bare instanceof JsSymbol;
  }

  private void write(@Nullable Object bare) {
    if (bare == null) {
      out.append("null");
      return;
    }
    switch (JsType.of(bare)) {
      case UNDEFINED, FUNCTION, SYMBOL -> out.append("null");
      case BOOLEAN -> out.append(bare);
      case NUMBER -> out.append(Double.isFinite(Js.number(bare)) ? Js.string(bare) : "null");
      case BIGINT -> throw new JsError.TypeError("Do not know how to serialize a BigInt");
      case STRING -> out.append(Quoting.json(bare.toString()));
      case DATE -> out.append(Quoting.json(JsDate.of(bare).toISOString()));
      default -> container(bare);
    }
  }

  private void container(Object bare) {
    if (!open.add(bare)) {
      throw new JsError.TypeError("Converting circular structure to JSON");
    }
    JsType type = JsType.of(bare);
    out.append(type == JsType.ARRAY ? '[' : '{');
    int start = out.length();
    if (type == JsType.ARRAY) {
      int index = 0;
      for (Object item : StoredValues.items(bare)) {
        member(start, null, resolve(Integer.toString(index++), item));
      }
    } else {
      for (OwnProperties.Property property : propertiesOf(bare)) {
        Object value = resolve(property.key(), property.value());
        if (!isLeftOut(value)) {
          member(start, property.key(), value);
        }
      }
    }
    open.remove(bare);
    if (out.length() > start) {
      newLine();
    }
    out.append(type == JsType.ARRAY ? ']' : '}');
  }

  private List<OwnProperties.Property> propertiesOf(Object bare) {
    return keys == null
        ? PropertyAccess.enumerate(bare)
        : keys.stream().map(key -> new OwnProperties.Property(key, Js.get(bare, key))).toList();
  }

  private void member(int start, @Nullable String key, @Nullable Object bare) {
    if (out.length() > start) {
      out.append(',');
    }
    newLine();
    if (key != null) {
      out.append(Quoting.json(key)).append(indent.isEmpty() ? ":" : ": ");
    }
    write(bare);
  }

  private void newLine() {
    if (!indent.isEmpty()) {
      out.append('\n').append(indent.repeat(open.size()));
    }
  }
}
