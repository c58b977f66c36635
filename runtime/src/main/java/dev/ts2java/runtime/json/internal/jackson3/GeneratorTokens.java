package dev.ts2java.runtime.json.internal.jackson3;

import dev.ts2java.runtime.json.internal.io.NumberText;
import dev.ts2java.runtime.json.internal.io.TokenWriter;
import dev.ts2java.runtime.json.internal.overrides.MixIns;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;

/** Jackson 3's generator as a {@link TokenWriter}. */
final class GeneratorTokens implements TokenWriter {
  private final JsonGenerator generator;
  private final @Nullable SerializationContext context;
  private final @Nullable MixIns mixIns;

  /** Without a context, only plain JSON can be written. */
  GeneratorTokens(
      JsonGenerator generator, @Nullable SerializationContext context, @Nullable MixIns mixIns) {
    this.mixIns = mixIns;
    this.generator = generator;
    this.context = context;
  }

  @Override
  public void startObject() {
    generator.writeStartObject();
  }

  @Override
  public void name(String name) {
    generator.writeName(name);
  }

  @Override
  public void endObject() {
    generator.writeEndObject();
  }

  @Override
  public void startArray() {
    generator.writeStartArray();
  }

  @Override
  public void endArray() {
    generator.writeEndArray();
  }

  @Override
  public void string(String value) {
    generator.writeString(value);
  }

  @Override
  public void integer(BigInteger value) {
    generator.writeNumber(value);
  }

  @Override
  public void decimal(String text) {
    if (generator.streamWriteOutputTarget() != null) {
      generator.writeNumber(text);
      return;
    }
    // A tree under construction takes only typed numbers.
    double number = Double.parseDouble(text);
    if (NumberText.of(number).equals(text)) {
      generator.writeNumber(number);
    } else {
      generator.writeNumber(new BigDecimal(text));
    }
  }

  @Override
  public void bool(boolean value) {
    generator.writeBoolean(value);
  }

  @Override
  public void nothing() {
    generator.writeNull();
  }

  /** In a tree, a small number must be the same node that parsing its text gives. */
  @Override
  public void integer(long value) {
    if (value == (int) value) {
      generator.writeNumber((int) value);
    } else {
      generator.writeNumber(value);
    }
  }

  @Override
  public @Nullable Predicate<String> unwrittenIn(Class<?> type) {
    return mixIns == null ? null : mixIns.unwrittenIn(type);
  }

  @Override
  public void foreign(Object value) {
    SerializationContext mapper = context;
    if (mapper == null) {
      throw new IllegalStateException("not plain JSON: " + value.getClass());
    }
    mapper.writeValue(generator, value);
  }
}
