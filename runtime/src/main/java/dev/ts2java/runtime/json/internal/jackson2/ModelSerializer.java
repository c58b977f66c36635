package dev.ts2java.runtime.json.internal.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import dev.ts2java.runtime.json.internal.codec.RootCodec;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Writes a generated type through its codec. */
final class ModelSerializer extends JsonSerializer<Object> {
  private final RootCodec codec;

  private ModelSerializer(RootCodec codec) {
    this.codec = codec;
  }

  static @Nullable ModelSerializer of(JavaType type) {
    RootCodec codec = RootCodec.forWriting(type.getRawClass());
    return codec == null ? null : new ModelSerializer(codec);
  }

  @Override
  public void serialize(Object value, JsonGenerator generator, SerializerProvider context)
      throws IOException {
    try {
      codec.write(value, new GeneratorTokens(generator, context));
    } catch (Mismatch failure) {
      throw new JsonMappingException(generator, failure.report(), failure.getCause());
    } catch (UncheckedIOException failure) {
      throw ParserTokens.checked(failure);
    }
  }

  /**
   * A type id that the mapper wants, as for an {@code Object} under default typing, goes around the
   * value.
   */
  @Override
  public void serializeWithType(
      Object value, JsonGenerator generator, SerializerProvider context, TypeSerializer ids)
      throws IOException {
    WritableTypeId id = ids.writeTypePrefix(generator, ids.typeId(value, JsonToken.VALUE_STRING));
    serialize(value, generator, context);
    ids.writeTypeSuffix(generator, id);
  }

  @Override
  public boolean isEmpty(SerializerProvider context, @Nullable Object value) {
    return codec.isAbsent(value);
  }
}
