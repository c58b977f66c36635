package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.Value;
import org.jspecify.annotations.Nullable;

/**
 * Maps one library's calls to schemas. Each method throws a {@link SchemaRefusal} at what it does
 * not know.
 */
interface Reader {
  /** A call of what the library exports; null where that builds no schema, as parsing does not. */
  @Nullable Value function(Call call);

  /** A call of a schema's method; null where that builds no schema. */
  @Nullable Value method(Schema schema, Call call);

  /** A property of a schema, such as its shape; null where it has no such part. */
  @Nullable Value property(Schema schema, String name);
}
