package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Output;
import dev.ts2java.runtime.json.internal.model.Models;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type that no JSON value fits: {@code Void}, a function, a promise and the like. */
final class NoJsonCodec implements Codec {
  private final Class<?> type;

  NoJsonCodec(Class<?> type) {
    this.type = type;
  }

  static boolean isFunction(Class<?> type) {
    return type.isAnnotationPresent(FunctionalInterface.class);
  }

  @Override
  public boolean admits(Kind kind) {
    return false;
  }

  @Override
  public String expected() {
    if (type == Void.class) {
      return "no value";
    }
    return (type == Object.class ? "a value" : Models.name(type)) + ", which has no JSON form";
  }

  @Override
  public Object read(Input in) {
    throw in.mismatch(expected());
  }

  /** {@code JSON.stringify} leaves functions out. */
  @Override
  public boolean isAbsent(@Nullable Object value) {
    return isFunction(type);
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    throw type == Void.class ? unwritable(value) : new Mismatch("cannot write " + expected());
  }

  @Override
  public @Nullable List<Object> literals() {
    return type == Void.class ? List.of() : null;
  }
}
