package dev.ts2java.runtime.json.internal.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.internal.codec.RootCodec;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.TokenWriter;
import dev.ts2java.runtime.json.internal.overrides.Hidden;
import dev.ts2java.runtime.json.internal.overrides.MixIns;
import dev.ts2java.runtime.json.internal.overrides.ReshapedWriter;
import dev.ts2java.runtime.json.internal.overrides.Unhonoured;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Writes a generated type through its codec. */
final class ModelSerializer extends JsonSerializer<Object> implements ContextualSerializer {
  private final RootCodec codec;
  private final MixIns mixIns;
  private final Hidden hidden;
  private final @Nullable NameTransformer unwrapped;

  private ModelSerializer(
      RootCodec codec, MixIns mixIns, Hidden hidden, @Nullable NameTransformer unwrapped) {
    this.codec = codec;
    this.mixIns = mixIns;
    this.hidden = hidden;
    this.unwrapped = unwrapped;
  }

  static @Nullable ModelSerializer of(JavaType type, SerializationConfig config) {
    RootCodec codec = RootCodec.forWriting(type.getRawClass());
    return codec == null
        ? null
        : new ModelSerializer(codec, Settings.mixInsOf(config), Hidden.NONE, null);
  }

  @Override
  public JsonSerializer<?> createContextual(
      SerializerProvider context, @Nullable BeanProperty property) throws JsonMappingException {
    try {
      if (context.getConfig().mixInCount() > 0) {
        mixIns.checkWriting(codec.use());
      }
      if (property == null) {
        return this;
      }
      Hidden unwritten = Settings.fieldOf(property, codec.type()).unwritten();
      return new ModelSerializer(codec, mixIns, unwritten, unwrapped);
    } catch (Unhonoured annotation) {
      return context.reportBadDefinition(codec.type(), annotation.reason());
    }
  }

  @Override
  public JsonSerializer<Object> unwrappingSerializer(NameTransformer names) {
    return new ModelSerializer(codec, mixIns, hidden, names);
  }

  @Override
  public boolean isUnwrappingSerializer() {
    return unwrapped != null;
  }

  @Override
  public void serialize(Object value, JsonGenerator generator, SerializerProvider context)
      throws IOException {
    NameTransformer names = unwrapped;
    if (names != null && value instanceof Nullish<?> nullish && !nullish.hasValue()) {
      return;
    }
    try {
      TokenWriter tokens = new GeneratorTokens(generator, context, mixIns);
      codec.write(
          value, ReshapedWriter.around(tokens, hidden, names == null ? null : names::transform));
    } catch (Unhonoured annotation) {
      context.reportBadDefinition(codec.type(), annotation.reason());
    } catch (Mismatch failure) {
      throw Paths.fill(
          new JsonMappingException(generator, failure.report(), failure.getCause()),
          failure,
          codec.type());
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
