package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Output;
import dev.ts2java.runtime.json.internal.io.Spelling;
import dev.ts2java.runtime.json.internal.model.Binary;
import dev.ts2java.runtime.json.internal.model.Literals;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.Timed;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** {@code Object}: read as plain maps, lists and scalars, and written as its class suggests. */
final class AnyCodec implements Codec {
  private static final BigInteger MAX_SAFE = BigInteger.valueOf(Output.MAX_SAFE_INTEGER);

  private final Codecs codecs;
  private final boolean nonPrimitive;

  AnyCodec(Codecs codecs, boolean nonPrimitive) {
    this.codecs = codecs;
    this.nonPrimitive = nonPrimitive;
  }

  @Override
  public boolean admits(Kind kind) {
    return nonPrimitive ? kind == Kind.OBJECT || kind == Kind.ARRAY : kind != Kind.NULL;
  }

  @Override
  public String expected() {
    return nonPrimitive ? "an object or an array" : "a value";
  }

  @Override
  public @Nullable Object read(Input in) {
    return switch (in.kind()) {
      case OBJECT -> in.as(codecs.ofLibrary(Map.class));
      case ARRAY -> in.as(codecs.ofLibrary(List.class));
      case NUMBER -> number(in);
      case STRING, BOOLEAN, NULL -> in.scalar();
    };
  }

  /**
   * Beyond 2^53 a double would change an integer, or at least the digits that it is written with.
   */
  private static Object number(Input in) {
    Object number = in.scalar();
    if (number instanceof Long || number instanceof BigInteger) {
      BigInteger integer = new BigInteger(number.toString());
      if (integer.abs().compareTo(MAX_SAFE) > 0) {
        return number;
      }
    }
    return ScalarCodec.DOUBLE.read(in);
  }

  @Override
  public boolean isAbsent(@Nullable Object value) {
    Codec codec = value == null ? null : codecFor(value);
    return codec != null && codec.isAbsent(value);
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    if (value == null) {
      throw unwritable(null);
    }
    if (nonPrimitive && isPrimitive(Literals.of(value))) {
      throw Mismatch.expected(expected(), Spelling.of(Literals.of(value)));
    }
    Codec codec = codecFor(value);
    if (codec == null) {
      out.scalar(value);
    } else {
      codec.write(value, out);
    }
  }

  @Override
  public boolean isUntyped() {
    return true;
  }

  private static boolean isPrimitive(Object value) {
    return value instanceof String || value instanceof Number || value instanceof Boolean;
  }

  /** Returns null for a primitive, and for a foreign object, which goes to the mapper. */
  private @Nullable Codec codecFor(Object value) {
    if (isPrimitive(value)) {
      return null;
    }
    Class<?> type = value.getClass();
    Class<?> model = Models.nearest(type);
    if (model != null) {
      return codecs.ofModel(model);
    }
    if (value instanceof Collection<?> || value instanceof Map<?, ?>) {
      return codecs.ofLibrary(value instanceof Map<?, ?> ? Map.class : List.class);
    }
    if (type == Optional.class
        || type == Nullish.class
        || type == Instant.class
        || Timed.class.isAssignableFrom(type)
        || type == byte[].class
        || Binary.class.isAssignableFrom(type)
        || type == CompletableFuture.class) {
      return codecs.ofLibrary(type);
    }
    if (type.isHidden()) {
      for (Class<?> implemented : type.getInterfaces()) {
        if (NoJsonCodec.isFunction(implemented)) {
          return new NoJsonCodec(implemented);
        }
      }
    }
    return null;
  }
}
