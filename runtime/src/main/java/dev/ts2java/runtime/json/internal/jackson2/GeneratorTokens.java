package dev.ts2java.runtime.json.internal.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.SerializerProvider;
import dev.ts2java.runtime.json.internal.io.TokenWriter;
import dev.ts2java.runtime.json.internal.overrides.MixIns;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Jackson 2's generator as a {@link TokenWriter}. */
final class GeneratorTokens implements TokenWriter {
  private final JsonGenerator generator;
  private final @Nullable SerializerProvider context;
  private final @Nullable MixIns mixIns;

  /** Without a context, only plain JSON can be written. */
  GeneratorTokens(
      JsonGenerator generator, @Nullable SerializerProvider context, @Nullable MixIns mixIns) {
    this.mixIns = mixIns;
    this.generator = generator;
    this.context = context;
  }

  @Override
  public void startObject() {
    unchecked(() -> generator.writeStartObject());
  }

  @Override
  public void name(String name) {
    unchecked(() -> generator.writeFieldName(name));
  }

  @Override
  public void endObject() {
    unchecked(() -> generator.writeEndObject());
  }

  @Override
  public void startArray() {
    unchecked(() -> generator.writeStartArray());
  }

  @Override
  public void endArray() {
    unchecked(() -> generator.writeEndArray());
  }

  @Override
  public void string(String value) {
    unchecked(() -> generator.writeString(value));
  }

  @Override
  public void integer(BigInteger value) {
    unchecked(() -> generator.writeNumber(value));
  }

  @Override
  public void decimal(String text) {
    unchecked(() -> generator.writeNumber(text));
  }

  @Override
  public void bool(boolean value) {
    unchecked(() -> generator.writeBoolean(value));
  }

  @Override
  public void nothing() {
    unchecked(() -> generator.writeNull());
  }

  /** In a tree, a small number must be the same node that parsing its text gives. */
  @Override
  public void integer(long value) {
    if (value == (int) value) {
      unchecked(() -> generator.writeNumber((int) value));
    } else {
      unchecked(() -> generator.writeNumber(value));
    }
  }

  @Override
  public @Nullable Predicate<String> unwrittenIn(Class<?> type) {
    return mixIns == null ? null : mixIns.unwrittenIn(type);
  }

  @Override
  public void foreign(Object value) {
    SerializerProvider mapper = context;
    if (mapper == null) {
      throw new IllegalStateException("not plain JSON: " + value.getClass());
    }
    unchecked(() -> mapper.defaultSerializeValue(value, generator));
  }

  private interface Step {
    void run() throws IOException;
  }

  private static void unchecked(Step step) {
    try {
      step.run();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
