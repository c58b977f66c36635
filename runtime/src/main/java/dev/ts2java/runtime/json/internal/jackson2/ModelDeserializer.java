package dev.ts2java.runtime.json.internal.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.ts2java.runtime.json.internal.codec.RootCodec;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.TokenReader;
import dev.ts2java.runtime.json.internal.overrides.Unhonoured;
import dev.ts2java.runtime.json.internal.overrides.UnwrappedReader;
import dev.ts2java.runtime.schema.internal.binding.ParsedClasses;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Reads a generated type through its codec. */
final class ModelDeserializer extends JsonDeserializer<Object> implements ContextualDeserializer {
  private final RootCodec codec;

  /**
   * Why nothing can be read. It waits for a value, since a bean may be there only to be written.
   */
  private final @Nullable String objection;

  private final @Nullable NameTransformer unwrapped;

  private ModelDeserializer(
      RootCodec codec, @Nullable String objection, @Nullable NameTransformer unwrapped) {
    this.codec = codec;
    this.objection = objection;
    this.unwrapped = unwrapped;
  }

  static @Nullable ModelDeserializer of(JavaType type) {
    RootCodec codec =
        RootCodec.forReading(
            RootCodec.describe(
                type, JavaType::getRawClass, generic -> generic.getBindings().getTypeParameters()),
            ParsedClasses.CODECS);
    return codec == null ? null : new ModelDeserializer(codec, null, null);
  }

  /** The same, for a class that the mapper's mix-ins may concern. */
  static @Nullable ModelDeserializer of(JavaType type, DeserializationConfig config) {
    ModelDeserializer plain = of(type);
    return plain == null
        ? null
        : plain.checkedBy(
            () ->
                Settings.mixInsOf(config).checkReading(plain.codec.use(), config.mixInCount() > 0));
  }

  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) {
    return property == null
        ? this
        : checkedBy(Settings.fieldOf(property, codec.type())::checkReading);
  }

  private ModelDeserializer checkedBy(Runnable check) {
    try {
      check.run();
      return this;
    } catch (Unhonoured annotation) {
      return new ModelDeserializer(codec, annotation.reason(), unwrapped);
    }
  }

  @Override
  public JsonDeserializer<Object> unwrappingDeserializer(NameTransformer names) {
    return new ModelDeserializer(codec, objection, names);
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
      throws IOException {
    JsonStreamContext here = parser.getParsingContext();
    JsonStreamContext outside =
        parser.hasToken(JsonToken.START_OBJECT) || parser.hasToken(JsonToken.START_ARRAY)
            ? here.getParent()
            : here;
    if (objection != null) {
      return context.reportBadDefinition(codec.type(), objection);
    }
    try {
      TokenReader tokens = new ParserTokens(parser, context);
      return codec.read(
          unwrapped == null ? tokens : new UnwrappedReader(tokens, unwrapped::reverse));
    } catch (Mismatch failure) {
      throw refusal(failure, codec.type(), parser, outside);
    } catch (UncheckedIOException failure) {
      throw ParserTokens.checked(failure);
    }
  }

  @Override
  public @Nullable Object getNullValue(DeserializationContext context) throws JsonMappingException {
    JsonParser parser = context.getParser();
    boolean isWholeDocument =
        parser != null
            && parser.hasToken(JsonToken.VALUE_NULL)
            && parser.getParsingContext().inRoot();
    if (parser == null || !codec.readsNull(isWholeDocument)) {
      return codec.nullValue();
    }
    try {
      return codec.read(new ParserTokens(parser, context));
    } catch (Mismatch failure) {
      throw refusal(failure, codec.type(), parser, null);
    }
  }

  @Override
  public @Nullable Object getAbsentValue(DeserializationContext context) {
    return codec.absentValue();
  }

  @Override
  public Class<?> handledType() {
    return codec.type();
  }

  @Override
  public boolean isCachable() {
    return true;
  }

  /** Reports a failure with its path from the document's root, through the user's own types. */
  static MismatchedInputException refusal(
      Mismatch failure,
      Class<?> type,
      @Nullable JsonParser parser,
      @Nullable JsonStreamContext outside) {
    Mismatch placed = failure;
    for (JsonStreamContext level = outside; level != null; level = level.getParent()) {
      if (level.inArray()) {
        placed = placed.under(level.getCurrentIndex());
      } else if (level.hasCurrentName()) {
        placed = placed.under(level.getCurrentName());
      }
    }
    MismatchedInputException refusal =
        new RefusedInputException(parser, type, placed.report(), failure);
    Throwable cause = failure.getCause();
    if (cause != null) {
      refusal.withCause(cause);
    }
    return Paths.fill(refusal, failure, type);
  }
}
