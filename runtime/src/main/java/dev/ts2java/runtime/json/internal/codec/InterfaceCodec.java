package dev.ts2java.runtime.json.internal.codec;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Output;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An interface that is read as its implementation, and written as whatever implements it. */
final class InterfaceCodec implements Codec {
  private final Lazy<Codec> implementation;
  private final Subtypes subtypes;
  private final Codec accessors;

  InterfaceCodec(TypeUse use, TypeUse implementation, Codecs codecs) {
    this.implementation = new Lazy<>(() -> codecs.of(implementation));
    this.subtypes = new Subtypes(use, codecs);
    this.accessors = new ObjectCodec(implementation, use.raw(), codecs);
  }

  @Override
  public boolean admits(Kind kind) {
    return implementation.get().admits(kind);
  }

  @Override
  public String expected() {
    return implementation.get().expected();
  }

  @Override
  public @Nullable Object read(Input in) {
    return implementation.get().read(in);
  }

  @Override
  public void write(@Nullable Object value, Output out) {
    Codec own = value == null ? null : subtypes.of(value);
    (own == null ? accessors : own).write(value, out);
  }

  @Override
  public boolean namesAllProperties() {
    return implementation.get().namesAllProperties();
  }

  @Override
  public Map<String, Codec> properties() {
    return implementation.get().properties();
  }
}
