package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The codecs of generated classes, which either all run their schemas or all do not. */
public final class CodecFamily {
  /** For writing, and for casts and {@code JSON.parse} in translated code. */
  static final CodecFamily PLAIN = new CodecFamily(type -> null);

  private final Function<Class<?>, @Nullable Function<Input, @Nullable Object>> parsers;
  private volatile @Nullable ClassValue<Codec> codecs;

  /** Takes what gives the parser of a class that has a schema, and null for any other. */
  public CodecFamily(Function<Class<?>, @Nullable Function<Input, @Nullable Object>> parsers) {
    this.parsers = parsers;
  }

  @Nullable Function<Input, @Nullable Object> parserOf(Class<?> type) {
    return parsers.apply(type);
  }

  /** Returns the codec for the raw form of a generated class, which that class holds. */
  Codec codecOf(Class<?> model) {
    ClassValue<Codec> known = codecs;
    if (known == null) {
      known =
          new ClassValue<>() {
            @Override
            protected Codec computeValue(Class<?> type) {
              return new Codecs(CodecFamily.this).model(TypeUse.of(type));
            }
          };
      codecs = known;
    }
    return known.get(model);
  }
}
