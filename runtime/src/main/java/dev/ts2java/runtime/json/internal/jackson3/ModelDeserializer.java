package dev.ts2java.runtime.json.internal.jackson3;

import dev.ts2java.runtime.json.internal.codec.RootCodec;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.schema.internal.binding.ParsedClasses;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;

/** Reads a generated type through its codec. */
final class ModelDeserializer extends ValueDeserializer<Object> {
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
  public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
    TokenStreamContext here = parser.streamReadContext();
    TokenStreamContext outside =
        parser.hasToken(JsonToken.START_OBJECT) || parser.hasToken(JsonToken.START_ARRAY)
            ? here.getParent()
            : here;
    try {
      return codec.read(new ParserTokens(parser, context));
    } catch (Mismatch failure) {
      throw refusal(failure, codec.type(), parser, outside);
    }
  }

  @Override
  public @Nullable Object getNullValue(DeserializationContext context) {
    JsonParser parser = context.getParser();
    boolean isWholeDocument =
        parser != null
            && parser.hasToken(JsonToken.VALUE_NULL)
            && parser.streamReadContext().inRoot();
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
      @Nullable TokenStreamContext outside) {
    Mismatch placed = failure;
    for (TokenStreamContext level = outside; level != null; level = level.getParent()) {
      if (level.inArray()) {
        placed = placed.under(level.getCurrentIndex());
      } else if (level.hasCurrentName()) {
        placed = placed.under(level.currentName());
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
