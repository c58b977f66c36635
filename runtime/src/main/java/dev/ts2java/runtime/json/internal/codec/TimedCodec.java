package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Output;
import dev.ts2java.runtime.json.internal.model.Timed;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A date that is no {@code Instant}, but is read and written as one. */
record TimedCodec(Class<?> type) implements Codec {
  @Override
  public boolean admits(Kind found) {
    return ScalarCodec.INSTANT.admits(found);
  }

  @Override
  public String expected() {
    return ScalarCodec.INSTANT.expected();
  }

  @Override
  public Object read(Input in) {
    try {
      return type.getConstructor(Instant.class).newInstance(ScalarCodec.INSTANT.read(in));
    } catch (ReflectiveOperationException broken) {
      throw new LinkageError(type.getName(), broken);
    }
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    if (!(value instanceof Timed date)) {
      throw unwritable(value);
    }
    ScalarCodec.INSTANT.write(date.toInstant(), out);
  }
}
