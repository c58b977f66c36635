package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Output;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A {@code BigDecimal} that is a JSON number, and keeps all its digits. */
final class DecimalCodec implements Codec {
  @Override
  public boolean admits(Kind kind) {
    return kind == Kind.NUMBER;
  }

  @Override
  public String expected() {
    return "a number";
  }

  @Override
  public Object read(Input in) {
    try {
      return new BigDecimal(in.scalar().toString());
    } catch (NumberFormatException unfit) {
      throw in.mismatch("a finite number");
    }
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    if (!(value instanceof BigDecimal)) {
      throw unwritable(value);
    }
    out.scalar(value);
  }
}
