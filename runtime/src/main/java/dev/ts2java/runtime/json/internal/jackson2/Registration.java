package dev.ts2java.runtime.json.internal.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.Module.SetupContext;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.ser.Serializers;
import dev.ts2java.runtime.json.internal.codec.EnumKeys;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Adds the codecs to a Jackson 2 mapper. */
public final class Registration {
  private Registration() {}

  public static void addTo(SetupContext context) {
    context.insertAnnotationIntrospector(new ModelIntrospector());
    context.addDeserializers(new Readers());
    context.addSerializers(new Writers());
    context.addKeyDeserializers(
        (type, config, bean) ->
            EnumKeys.handles(type.getRawClass()) ? new KeyReader(type.getRawClass()) : null);
    context.addKeySerializers(new KeyWriters());
  }

  private static final class Readers extends Deserializers.Base {
    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription bean) {
      return ModelDeserializer.of(type, config);
    }
  }

  private static final class Writers extends Serializers.Base {
    @Override
    public @Nullable JsonSerializer<?> findSerializer(
        SerializationConfig config, JavaType type, BeanDescription bean) {
      return ModelSerializer.of(type, config);
    }
  }

  private static final class KeyWriters extends Serializers.Base {
    @Override
    public @Nullable JsonSerializer<?> findSerializer(
        SerializationConfig config, JavaType type, BeanDescription bean) {
      return EnumKeys.handles(type.getRawClass()) ? new KeyWriter() : null;
    }
  }

  private static final class KeyWriter extends JsonSerializer<Object> {
    @Override
    public void serialize(Object key, JsonGenerator generator, SerializerProvider context)
        throws IOException {
      generator.writeFieldName(EnumKeys.name(key));
    }
  }

  private static final class KeyReader extends KeyDeserializer {
    private final Class<?> type;

    KeyReader(Class<?> type) {
      this.type = type;
    }

    @Override
    public Object deserializeKey(String name, DeserializationContext context) throws IOException {
      try {
        return EnumKeys.constant(type, name);
      } catch (Mismatch failure) {
        JsonParser parser = context.getParser();
        throw ModelDeserializer.refusal(
            failure, type, parser, parser == null ? null : parser.getParsingContext());
      }
    }
  }
}
