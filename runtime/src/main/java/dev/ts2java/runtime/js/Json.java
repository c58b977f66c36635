package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.codec.RootCodec;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.model.Models;
import org.checkerframework.dataflow.qual.SideEffectFree;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** JavaScript's {@code JSON}. */
public final class Json {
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
    return stringify(value, " ".repeat(Indexes.clamped(indent, MAX_INDENT)));
  }

  @SideEffectFree
  public static String stringify(@Nullable Object value, String indent) {
    return JsonPrinter.print(value, JsStrings.slice(indent, 0, MAX_INDENT));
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
    Object value = CODECS.get(type).read(new TreeTokens(tree));
    if (value == null) {
      throw Mismatch.expected("a value", "null");
    }
    return type.cast(value);
  }
}
