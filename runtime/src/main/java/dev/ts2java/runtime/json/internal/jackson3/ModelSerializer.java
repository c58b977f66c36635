package dev.ts2java.runtime.json.internal.jackson3;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.internal.codec.RootCodec;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.TokenWriter;
import dev.ts2java.runtime.json.internal.overrides.Hidden;
import dev.ts2java.runtime.json.internal.overrides.MixIns;
import dev.ts2java.runtime.json.internal.overrides.ReshapedWriter;
import dev.ts2java.runtime.json.internal.overrides.Unhonoured;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.util.NameTransformer;

/** Writes a generated type through its codec. */
final class ModelSerializer extends ValueSerializer<Object> {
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
  public ValueSerializer<?> createContextual(
      SerializationContext context, @Nullable BeanProperty property) {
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
  public ValueSerializer<Object> unwrappingSerializer(NameTransformer names) {
    return new ModelSerializer(codec, mixIns, hidden, names);
  }

  @Override
  public boolean isUnwrappingSerializer() {
    return unwrapped != null;
  }

  @Override
  public void serialize(Object value, JsonGenerator generator, SerializationContext context) {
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
          DatabindException.from(generator, failure.report(), failure.getCause()),
          failure,
          codec.type());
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
