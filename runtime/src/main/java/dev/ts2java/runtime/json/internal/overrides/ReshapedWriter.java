package dev.ts2java.runtime.json.internal.overrides;

import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.TokenWriter;
import java.math.BigInteger;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Leaves properties out of the outermost objects, and for {@code @JsonUnwrapped}, the braces. */
public final class ReshapedWriter implements TokenWriter {
  private final TokenWriter target;
  private final Hidden hidden;
  private final @Nullable UnaryOperator<String> unwrapped;
  private int objects;
  private boolean skipping;

  private ReshapedWriter(
      TokenWriter target, Hidden hidden, @Nullable UnaryOperator<String> unwrapped) {
    this.target = target;
    this.hidden = hidden;
    this.unwrapped = unwrapped;
  }

  /** Takes what renames the properties of an unwrapped object, or null for one that is not. */
  public static TokenWriter around(
      TokenWriter target, Hidden hidden, @Nullable UnaryOperator<String> unwrapped) {
    return hidden.isEmpty() && unwrapped == null
        ? target
        : new ReshapedWriter(target, hidden, unwrapped);
  }

  @Override
  public void startObject() {
    if (objects++ == 0 ? unwrapped == null : !skipping) {
      target.startObject();
    }
  }

  @Override
  public void name(String name) {
    if (objects == 1) {
      skipping = hidden.test(name);
    }
    if (!skipping) {
      target.name(objects == 1 && unwrapped != null ? unwrapped.apply(name) : name);
    }
  }

  @Override
  public void endObject() {
    skipping &= --objects > 0;
    if (objects == 0 ? unwrapped == null : !skipping) {
      target.endObject();
    }
  }

  @Override
  public void startArray() {
    if (passes()) {
      target.startArray();
    }
  }

  @Override
  public void endArray() {
    if (!skipping) {
      target.endArray();
    }
  }

  @Override
  public void string(String value) {
    if (passes()) {
      target.string(value);
    }
  }

  @Override
  public void integer(long value) {
    if (passes()) {
      target.integer(value);
    }
  }

  @Override
  public void integer(BigInteger value) {
    if (passes()) {
      target.integer(value);
    }
  }

  @Override
  public void decimal(String text) {
    if (passes()) {
      target.decimal(text);
    }
  }

  @Override
  public void bool(boolean value) {
    if (passes()) {
      target.bool(value);
    }
  }

  @Override
  public void nothing() {
    if (passes()) {
      target.nothing();
    }
  }

  @Override
  public void foreign(Object value) {
    if (passes()) {
      target.foreign(value);
    }
  }

  @Override
  public @Nullable Predicate<String> unwrittenIn(Class<?> type) {
    return target.unwrittenIn(type);
  }

  private boolean passes() {
    if (objects == 0 && unwrapped != null) {
      throw new Mismatch("@JsonUnwrapped needs a value that is an object in JSON");
    }
    return !skipping;
  }
}
