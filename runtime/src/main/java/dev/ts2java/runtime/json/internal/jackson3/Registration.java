package dev.ts2java.runtime.json.internal.jackson3;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.ts2java.runtime.json.internal.codec.EnumKeys;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.model.Models;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule.SetupContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.ser.Serializers;

/** Adds the codecs to a Jackson 3 mapper. */
public final class Registration {
  private Registration() {}

  public static void addTo(SetupContext context) {
    if (context.getOwner() instanceof MapperBuilder<?, ?> builder) {
      builder.annotationIntrospector(
          new ModelIntrospector.WithoutIds(builder.annotationIntrospector()));
    }
    context.insertAnnotationIntrospector(new ModelIntrospector());
    context.addDeserializers(new Readers());
    context.addSerializers(new Writers());
    context.addKeyDeserializers(
        (type, config, bean) ->
            EnumKeys.handles(type.getRawClass()) ? new KeyReader(type.getRawClass()) : null);
    context.addKeySerializers(new KeyWriters());
  }

  private static final class Readers implements Deserializers {
    @Override
    public @Nullable ValueDeserializer<?> findBeanDeserializer(
        JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
      return ModelDeserializer.of(type, config);
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
      return Models.isModel(type);
    }
  }

  private static final class Writers implements Serializers {
    @Override
    public @Nullable ValueSerializer<?> findSerializer(
        SerializationConfig config,
        JavaType type,
        BeanDescription.Supplier bean,
        JsonFormat.Value format) {
      return ModelSerializer.of(type, config);
    }

    @Override
    public @Nullable ValueSerializer<?> findEnumSerializer(
        SerializationConfig config,
        JavaType type,
        BeanDescription.Supplier bean,
        JsonFormat.Value format) {
      return ModelSerializer.of(type, config);
    }
  }

  private static final class KeyWriters implements Serializers {
    @Override
    public @Nullable ValueSerializer<?> findSerializer(
        SerializationConfig config,
        JavaType type,
        BeanDescription.Supplier bean,
        JsonFormat.Value format) {
      return EnumKeys.handles(type.getRawClass()) ? new KeyWriter() : null;
    }
  }

  private static final class KeyWriter extends ValueSerializer<Object> {
    @Override
    public void serialize(Object key, JsonGenerator generator, SerializationContext context) {
      generator.writeName(EnumKeys.name(key));
    }
  }

  private static final class KeyReader extends KeyDeserializer {
    private final Class<?> type;

    KeyReader(Class<?> type) {
      this.type = type;
    }

    @Override
    public Object deserializeKey(String name, DeserializationContext context) {
      try {
        return EnumKeys.constant(type, name);
      } catch (Mismatch failure) {
        JsonParser parser = context.getParser();
        throw ModelDeserializer.refusal(
            failure, type, parser, parser == null ? null : parser.streamReadContext());
      }
    }
  }
}
