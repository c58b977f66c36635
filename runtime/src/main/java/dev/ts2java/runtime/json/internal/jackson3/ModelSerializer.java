package dev.ts2java.runtime.json.internal.jackson3;

import dev.ts2java.runtime.json.internal.codec.RootCodec;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;

/** Writes a generated type through its codec. */
final class ModelSerializer extends ValueSerializer<Object> {
  private final RootCodec codec;

  private ModelSerializer(RootCodec codec) {
    this.codec = codec;
  }

  static @Nullable ModelSerializer of(JavaType type) {
    RootCodec codec = RootCodec.forWriting(type.getRawClass());
    return codec == null ? null : new ModelSerializer(codec);
  }

  @Override
  public void serialize(Object value, JsonGenerator generator, SerializationContext context) {
    try {
      codec.write(value, new GeneratorTokens(generator, context));
    } catch (Mismatch failure) {
      throw DatabindException.from(generator, failure.report(), failure.getCause());
    }
  }

  /**
   * A type id that the mapper wants, as for an {@code Object} under default typing, goes around the
   * value.
   */
  @Override
  public void serializeWithType(
      Object value, JsonGenerator generator, SerializationContext context, TypeSerializer ids) {
    WritableTypeId id =
        ids.writeTypePrefix(generator, context, ids.typeId(value, JsonToken.VALUE_STRING));
    serialize(value, generator, context);
    ids.writeTypeSuffix(generator, context, id);
  }

  @Override
  public boolean isEmpty(SerializationContext context, @Nullable Object value) {
    return codec.isAbsent(value);
  }
}
