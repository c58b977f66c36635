package dev.ts2java.runtime.json.internal.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.ts2java.runtime.json.internal.codec.RootCodec;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.schema.internal.binding.ParsedClasses;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Reads a generated type through its codec. */
final class ModelDeserializer extends JsonDeserializer<Object> {
  private final RootCodec codec;

  private ModelDeserializer(RootCodec codec) {
    this.codec = codec;
  }

  static @Nullable ModelDeserializer of(JavaType type) {
    RootCodec codec =
        RootCodec.forReading(
            RootCodec.describe(
                type, JavaType::getRawClass, generic -> generic.getBindings().getTypeParameters()),
            ParsedClasses.CODECS);
    return codec == null ? null : new ModelDeserializer(codec);
  }

  @Override
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
      throws IOException {
    JsonStreamContext here = parser.getParsingContext();
    JsonStreamContext outside =
        parser.hasToken(JsonToken.START_OBJECT) || parser.hasToken(JsonToken.START_ARRAY)
            ? here.getParent()
            : here;
    try {
      return codec.read(new ParserTokens(parser, context));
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
    MismatchedInputException refusal = MismatchedInputException.from(parser, type, placed.report());
    Throwable cause = failure.getCause();
    if (cause != null) {
      refusal.withCause(cause);
    }
    return refusal;
  }
}
