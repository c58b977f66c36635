package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.json.internal.io.Input;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Lets the other modules stream and describe a schema, by methods that are no part of its API. */
public final class SchemaAccess {
  private static volatile @Nullable BiFunction<Object, Input, @Nullable Object> reader;

  private static volatile @Nullable Function<Object, Node> roots;

  private SchemaAccess() {}

  /** Takes the method, as the schemas' class is initialized. */
  public static void readWith(BiFunction<Object, Input, @Nullable Object> method) {
    reader = method;
  }

  public static void describeWith(Function<Object, Node> method) {
    roots = method;
  }

  public static Node rootOf(Object schema) {
    return initialized(roots).apply(schema);
  }

  public static @Nullable Object read(Object schema, Input in) {
    return initialized(reader).apply(schema, in);
  }

  private static <T extends @NonNull Object> T initialized(@Nullable T method) {
    if (method == null) {
      throw new IllegalStateException("A schema exists although its class is not initialized");
    }
    return method;
  }
}
