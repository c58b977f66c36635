package dev.ts2java.runtime.js;

import java.lang.reflect.Method;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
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
              .filter(method -> method.getParameterCount() == 0 && method.trySetAccessible())
              .findFirst();
        }
      };

  private final StringBuilder out = new StringBuilder();
  private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());
  private final String indent;

  private JsonPrinter(String indent) {
    this.indent = indent;
  }

  static String print(@Nullable Object value, String indent) {
    Object bare = resolve(value);
    if (isLeftOut(bare)) {
      return "undefined";
    }
    JsonPrinter printer = new JsonPrinter(indent);
    printer.write(bare);
    return printer.out.toString();
  }

  /** Unwraps a value, and lets an instance of a class replace itself. */
  private static @Nullable Object resolve(@Nullable Object value) {
    Object bare = StoredValues.unwrap(value);
    JsType type = JsType.of(bare);
    if (bare == null || (type != JsType.INSTANCE && type != JsType.ERROR)) {
      return bare;
    }
    Optional<Method> toJson = TO_JSON.get(bare.getClass());
    try {
      return toJson.isPresent() ? StoredValues.unwrap(toJson.get().invoke(bare)) : bare;
    } catch (ReflectiveOperationException failure) {
      throw failure.getCause() instanceof RuntimeException thrown
          ? thrown
          : new IllegalStateException(failure);
    }
  }

  private static boolean isLeftOut(@Nullable Object bare) {
    return Js.isUndefined(bare) || JsType.of(bare) == JsType.FUNCTION;
  }

  private void write(@Nullable Object bare) {
    if (bare == null) {
      out.append("null");
      return;
    }
    switch (JsType.of(bare)) {
      case UNDEFINED, FUNCTION -> out.append("null");
      case BOOLEAN -> out.append(bare);
      case NUMBER -> out.append(Double.isFinite(Js.number(bare)) ? Js.string(bare) : "null");
      case BIGINT -> throw new JsError.TypeError("Do not know how to serialize a BigInt");
      case STRING -> out.append(Quoting.json(bare.toString()));
      case DATE -> out.append(Quoting.json(JsDates.toIsoString((Instant) bare)));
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
    if (type == JsType.ARRAY || type == JsType.BYTES) {
      int index = 0;
      for (Object item : StoredValues.items(bare)) {
        member(start, type == JsType.BYTES ? Integer.toString(index++) : null, resolve(item));
      }
    }
    for (OwnProperties.Property property : OwnProperties.of(bare)) {
      Object value = resolve(property.value());
      if (!isLeftOut(value)) {
        member(start, property.key(), value);
      }
    }
    open.remove(bare);
    if (out.length() > start) {
      newLine();
    }
    out.append(type == JsType.ARRAY ? ']' : '}');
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
