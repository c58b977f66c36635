package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Output;
import dev.ts2java.runtime.json.internal.model.Binary;
import org.jspecify.annotations.Nullable;

/** A {@link Binary} value, in the form of a {@code byte[]}. */
record BinaryCodec(Class<?> type) implements Codec {
  @Override
  public boolean admits(Kind kind) {
    return ScalarCodec.BYTES.admits(kind);
  }

  @Override
  public String expected() {
    return ScalarCodec.BYTES.expected();
  }

  @Override
  public @Nullable Object read(Input in) {
    try {
      // A static method ignores its receiver.
      return type.getMethod("wrap", byte[].class).invoke(type, ScalarCodec.BYTES.read(in));
    } catch (ReflectiveOperationException missing) {
      throw new IllegalStateException(missing);
    }
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    if (!(value instanceof Binary bytes)) {
      throw unwritable(value);
    }
    ScalarCodec.BYTES.write(bytes.toByteArray(), out);
  }
}
