package dev.ts2java.runtime.schema;

import dev.ts2java.runtime.schema.internal.convert.Target;
import dev.ts2java.runtime.schema.internal.convert.Targets;
import java.lang.reflect.AnnotatedParameterizedType;
import org.jspecify.annotations.Nullable;

/** Names a type that a class literal cannot: {@code new TypeOf<List<Topic>>() {}}. */
public abstract class TypeOf<T extends @Nullable Object> {
  protected TypeOf() {}

  final Target target() {
    if (getClass().getSuperclass() == TypeOf.class
        && getClass().getAnnotatedSuperclass() instanceof AnnotatedParameterizedType written) {
      return Targets.ofWritten(written.getAnnotatedActualTypeArguments()[0]);
    }
    throw new IllegalArgumentException("Write a TypeOf as new TypeOf<List<String>>() {}");
  }
}
