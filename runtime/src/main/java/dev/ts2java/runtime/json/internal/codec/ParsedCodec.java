package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.JsonModel;
import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Output;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A generated type that its schema reads. The JSON may be of any kind, and have any properties,
 * whatever the type's own are.
 */
record ParsedCodec(Codec plain, Function<Input, @Nullable Object> parser, Class<?> type)
    implements Codec {
  @Override
  public boolean admits(Kind kind) {
    return true;
  }

  @Override
  public boolean holdsNull() {
    return plain.holdsNull();
  }

  @Override
  public String expected() {
    return plain.expected();
  }

  @Override
  public @Nullable Object read(Input in) {
    Object value = parser.apply(in);
    if (value == null) {
      JsonModel model = type.getAnnotation(JsonModel.class);
      if (model == null || !model.nullable()) {
        throw Mismatch.expected(expected(), "null");
      }
    }
    return value;
  }

  @Override
  public boolean admitsAbsence() {
    return plain.admitsAbsence();
  }

  @Override
  public @Nullable Object readAbsent() {
    return plain.readAbsent();
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    plain.write(value, out);
  }

  @Override
  public @Nullable List<Object> literals() {
    return plain.literals();
  }
}
