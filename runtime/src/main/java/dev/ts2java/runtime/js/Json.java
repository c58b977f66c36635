package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.codec.RootCodec;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.TreeTokens;
import dev.ts2java.runtime.json.internal.model.Models;
import java.util.List;
import java.util.Map;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** JavaScript's {@code JSON}. */
public final class Json {
  /** A replacer or a reviver, on stored values. */
  @FunctionalInterface
  public interface Replacer {
    @Nullable Object apply(String key, @Nullable Object value);
  }

  private static final int MAX_INDENT = 10;

  private static final ClassValue<RootCodec> CODECS =
      new ClassValue<>() {
        @Override
        protected RootCodec computeValue(Class<?> type) {
          return RootCodec.of(type);
        }
      };

  private Json() {}

  /**
   * Returns a stored value as JSON. Where JavaScript's result is undefined, as for a function, this
   * is the text {@code undefined}. A class's own {@code toJSON()} is taken to change nothing.
   */
  @SideEffectFree
  public static String stringify(@Nullable Object value) {
    return stringify(value, "");
  }

  @SideEffectFree
  public static String stringify(@Nullable Object value, double indent) {
    return stringify(value, gap(indent));
  }

  @SideEffectFree
  public static String stringify(@Nullable Object value, String indent) {
    return new JsonPrinter(gap(indent), null, null).print(value);
  }

  /** The same with a function that replaces each value. The indent is a stored number or string. */
  public static String stringify(
      @Nullable Object value, Replacer replacer, @Nullable Object indent) {
    return new JsonPrinter(gap(indent), replacer, null).print(value);
  }

  /** The same with the only keys that are written. */
  @SideEffectFree
  public static String stringify(
      @Nullable Object value, List<? extends @Nullable Object> keys, @Nullable Object indent) {
    return new JsonPrinter(gap(indent), null, keys.stream().map(Js::string).distinct().toList())
        .print(value);
  }

  /** Returns the indent that a stored number or string stands for. */
  @SideEffectFree
  public static String gap(@Nullable Object indent) {
    return StoredValues.unwrap(indent) instanceof String text
        ? JsStrings.slice(text, 0, MAX_INDENT)
        : " ".repeat(Indexes.clamped(Js.number(indent), MAX_INDENT));
  }

  /** {@code JSON.parse(text, reviver)}. */
  public static @Nullable Object revive(String text, Replacer reviver) {
    return revived("", parse(text), reviver);
  }

  private static @Nullable Object revived(String key, @Nullable Object value, Replacer reviver) {
    if (value instanceof List<?>) {
      List<@Nullable Object> items = Js.asList(value, key);
      for (int i = 0; i < items.size(); i++) {
        items.set(i, revived(Integer.toString(i), items.get(i), reviver));
      }
    } else if (value instanceof Map<?, ?>) {
      Map<String, @Nullable Object> object = Js.asObject(value, key);
      for (OwnProperties.Property property : OwnProperties.of(value)) {
        Object changed = revived(property.key(), property.value(), reviver);
        if (Js.isUndefined(changed)) {
          object.remove(property.key());
        } else {
          object.put(property.key(), changed);
        }
      }
    }
    return reviver.apply(key, value);
  }

  /**
   * Reads JSON as mutable maps and lists, strings, doubles and booleans, or throws a SyntaxError.
   */
  @SideEffectFree
  public static @Nullable Object parse(String text) {
    return JsonReader.read(text);
  }

  /** Reads JSON as a generated type. A value that does not fit is a TypeError with its path. */
  @SideEffectFree
  public static <T extends @NonNull Object> T parse(String text, Class<T> type) {
    try {
      return Json.<T>read(parse(text), type);
    } catch (Mismatch failure) {
      throw new JsError.TypeError("The JSON is no " + Models.name(type) + ": " + failure.report());
    }
  }

  /** Reads parsed JSON as a generated type, or throws a {@link Mismatch}. */
  static <T extends @NonNull Object> T read(@Nullable Object tree, Class<T> type) {
    Object value = CODECS.get(type).read(new TreeTokens(tree, null));
    if (value == null) {
      throw Mismatch.expected("a value", "null");
    }
    return type.cast(value);
  }
}
