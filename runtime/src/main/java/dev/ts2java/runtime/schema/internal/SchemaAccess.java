package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.json.internal.io.Input;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Lets the Jackson modules stream a schema, by a method that is no part of its API. */
public final class SchemaAccess {
  private static volatile @Nullable BiFunction<Object, Input, @Nullable Object> reader;

  private SchemaAccess() {}

  /** Takes the method, as the schemas' class is initialized. */
  public static void readWith(BiFunction<Object, Input, @Nullable Object> method) {
    reader = method;
  }

  public static @Nullable Object read(Object schema, Input in) {
    BiFunction<Object, Input, @Nullable Object> method = reader;
    if (method == null) {
      throw new IllegalStateException("A schema exists although its class is not initialized");
    }
    return method.apply(schema, in);
  }
}
