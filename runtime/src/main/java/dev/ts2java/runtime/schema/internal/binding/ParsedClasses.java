package dev.ts2java.runtime.schema.internal.binding;

import dev.ts2java.runtime.json.internal.codec.CodecFamily;
import dev.ts2java.runtime.json.internal.codec.Lazy;
import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.schema.ParsedBy;
import dev.ts2java.runtime.schema.Schema;
import dev.ts2java.runtime.schema.internal.Node;
import dev.ts2java.runtime.schema.internal.SchemaAccess;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the schemas that {@link ParsedBy} names, for the Jackson modules. */
public final class ParsedClasses {
  /** The codecs that run schemas. */
  public static final CodecFamily CODECS = new CodecFamily(ParsedClasses::parserOf);

  private ParsedClasses() {}

  /** Returns the rules that read a class, if it has a schema. */
  public static @Nullable Node rulesOf(Class<?> type) {
    ParsedBy parsedBy = type.getAnnotation(ParsedBy.class);
    return parsedBy == null ? null : SchemaAccess.rootOf(find(parsedBy, type));
  }

  private static @Nullable Function<Input, @Nullable Object> parserOf(Class<?> type) {
    ParsedBy parsedBy = type.getAnnotation(ParsedBy.class);
    if (parsedBy == null) {
      return null;
    }
    // Not before it is needed: the class that holds the schema may be reading JSON as it loads.
    Lazy<Schema<?>> schema = new Lazy<>(() -> find(parsedBy, type));
    return in -> SchemaAccess.read(schema.get(), in);
  }

  private static Schema<?> find(ParsedBy parsedBy, Class<?> type) {
    String place =
        "The schema of " + type.getName() + ", " + parsedBy.in().getName() + "." + parsedBy.field();
    try {
      Field field = parsedBy.in().getDeclaredField(parsedBy.field());
      field.trySetAccessible();
      // A static field ignores the object.
      if (Modifier.isStatic(field.getModifiers()) && field.get(type) instanceof Schema<?> schema) {
        return schema;
      }
      throw new IllegalStateException(place + ", is no static field that holds a Schema");
    } catch (NoSuchFieldException missing) {
      throw new IllegalStateException(place + ", does not exist", missing);
    } catch (IllegalAccessException hidden) {
      throw new IllegalStateException(
          place + ", cannot be read: open its package to dev.ts2java.runtime", hidden);
    }
  }
}
