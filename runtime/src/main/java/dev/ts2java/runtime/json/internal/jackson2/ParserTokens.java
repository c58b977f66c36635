package dev.ts2java.runtime.json.internal.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.ts2java.runtime.json.internal.io.Decimal;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.TokenReader;
import dev.ts2java.runtime.json.internal.io.TokenWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Jackson 2's parser as a {@link TokenReader}. */
final class ParserTokens implements TokenReader {
  private final JsonParser parser;
  private final DeserializationContext context;

  ParserTokens(JsonParser parser, DeserializationContext context) {
    this.parser = parser;
    this.context = context;
  }

  /** Returns the exception that a token method could not throw as it was. */
  static IOException checked(UncheckedIOException carrier) {
    IOException cause = carrier.getCause();
    return cause != null ? cause : new IOException(carrier);
  }

  @Override
  public void advance() {
    try {
      if (parser.nextToken() == null) {
        throw MismatchedInputException.from(parser, Object.class, "the JSON ends too early");
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public @Nullable Kind kind() {
    JsonToken token = parser.currentToken();
    if (token == null) {
      return null;
    }
    return switch (token) {
      case START_OBJECT -> Kind.OBJECT;
      case START_ARRAY -> Kind.ARRAY;
      case VALUE_STRING, VALUE_EMBEDDED_OBJECT -> Kind.STRING;
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Kind.NUMBER;
      case VALUE_TRUE, VALUE_FALSE -> Kind.BOOLEAN;
      case VALUE_NULL -> Kind.NULL;
      default -> null;
    };
  }

  @Override
  public boolean atEnd() {
    return parser.currentToken().isStructEnd();
  }

  @Override
  public Object scalar() {
    try {
      return switch (parser.currentToken()) {
        case VALUE_NUMBER_INT -> parser.getNumberValue();
        case VALUE_NUMBER_FLOAT -> new Decimal(parser.getText());
        case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
        // A tree or a conversion holds bytes as they are.
        case VALUE_EMBEDDED_OBJECT -> embedded(parser.getEmbeddedObject());
        default -> parser.getText();
      };
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public void skipChildren() {
    try {
      parser.skipChildren();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public @Nullable Object readForeign(Object type, Consumer<TokenWriter> json) {
    try (TokenBuffer buffer = context.bufferForInputBuffering(parser)) {
      json.accept(new GeneratorTokens(buffer, null, null));
      return context.readValue(
          buffer.asParserOnFirstToken(),
          type instanceof Class<?> raw ? context.constructType(raw) : (JavaType) type);
    } catch (MismatchedInputException | ValueInstantiationException failure) {
      throw new Mismatch(failure.getOriginalMessage(), failure);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String embedded(@Nullable Object value) {
    if (value instanceof byte[] bytes) {
      return Base64.getEncoder().encodeToString(bytes);
    }
    throw Mismatch.expected("JSON", "an embedded Java object");
  }
}
