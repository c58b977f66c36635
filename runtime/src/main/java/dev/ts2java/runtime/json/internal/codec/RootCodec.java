package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.Nullish;
import dev.ts2java.runtime.json.JsonModel;
import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.Output;
import dev.ts2java.runtime.json.internal.io.TokenReader;
import dev.ts2java.runtime.json.internal.io.TokenWriter;
import dev.ts2java.runtime.json.internal.io.TooDeep;
import dev.ts2java.runtime.json.internal.model.Generics;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Reads and writes a value that a mapper hands over: all that an adapter needs of the codecs. */
public final class RootCodec {
  private static final String TOO_DEEP = "nested more than " + TooDeep.LIMIT + " levels deep";
  private static final String OUT_OF_STACK = "nested too deeply for this thread's stack";

  private final TypeUse use;
  private final Class<?> type;
  private final Lazy<Codec> codec;

  private RootCodec(TypeUse use, CodecFamily family) {
    this.use = use;
    this.type = use.raw();
    this.codec = new Lazy<>(() -> new Codecs(family).of(use));
  }

  /** Returns the codec for reading any class without a mapper. */
  public static RootCodec of(Class<?> type) {
    return of(Generics.withDefaults(TypeUse.of(type)));
  }

  /** Returns the codec for reading any type, which runs no schema. */
  public static RootCodec of(TypeUse use) {
    return new RootCodec(use, CodecFamily.PLAIN);
  }

  /** Returns the codec for reading a type, or null if it is the mapper's business. */
  public static @Nullable RootCodec forReading(TypeUse use, CodecFamily family) {
    return use.raw() == Nullish.class || Models.isModel(use.raw())
        ? new RootCodec(Generics.withDefaults(use), family)
        : null;
  }

  /**
   * Returns the codec for writing a class, or null if it is the mapper's business. Type arguments
   * are left unknown: a mapper's have lost their annotations, so they would refuse good values.
   */
  public static @Nullable RootCodec forWriting(Class<?> type) {
    Class<?> model = type == Nullish.class ? type : Models.nearest(type);
    return model == null ? null : of(TypeUse.of(model));
  }

  /** Describes a type that a mapper was given, from the mapper's own form of it. */
  public static <T extends @NonNull Object> TypeUse describe(
      T type, Function<T, Class<?>> rawOf, Function<T, List<T>> argumentsOf) {
    Class<?> raw = rawOf.apply(type);
    if (raw == Object.class) {
      return TypeUse.UNBOUND;
    }
    List<TypeUse> arguments = new ArrayList<>();
    for (T argument : argumentsOf.apply(type)) {
      arguments.add(Generics.withDefaults(describe(argument, rawOf, argumentsOf)));
    }
    return TypeUse.of(raw, arguments, type);
  }

  public TypeUse use() {
    return use;
  }

  public Class<?> type() {
    return type;
  }

  /** Reads the value that starts at the current token. */
  public @Nullable Object read(TokenReader tokens) {
    try {
      return Input.of(tokens).as(codec.get());
    } catch (TooDeep deep) {
      throw new Mismatch(TOO_DEEP);
    } catch (StackOverflowError overflow) {
      throw new Mismatch(OUT_OF_STACK);
    }
  }

  /** Returns whether a null is for {@link #read}, and does not simply stay null. */
  public boolean readsNull(boolean isWholeDocument) {
    JsonModel model = type.getAnnotation(JsonModel.class);
    return isWholeDocument && model != null && !model.nullable();
  }

  /** Returns what a null becomes that is not for {@link #read}. */
  public @Nullable Object nullValue() {
    return type == Nullish.class ? Nullish.ofNull() : null;
  }

  /** Returns what a missing property of the user's own record becomes. */
  public @Nullable Object absentValue() {
    return type == Nullish.class ? Nullish.absent() : null;
  }

  /** Returns whether the user's own bean should leave a value out. */
  public boolean isAbsent(@Nullable Object value) {
    return value == null || (value instanceof Nullish<?> nullish && nullish.isAbsent());
  }

  public void write(Object value, TokenWriter tokens) {
    try {
      Output out = new Output(tokens);
      if (codec.get().isAbsent(value)) {
        out.scalar(null);
      } else {
        codec.get().write(value, out);
      }
    } catch (TooDeep deep) {
      throw new Mismatch(TOO_DEEP + ", or it contains itself");
    } catch (StackOverflowError overflow) {
      throw new Mismatch(OUT_OF_STACK);
    }
  }
}
